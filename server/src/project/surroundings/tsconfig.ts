import path from "node:path";
import { parseTsconfig, type TsConfigJsonResolved } from "get-tsconfig";
import { isFile, readSource } from "../files/source-file.ts";

export type CompilerOptions = NonNullable<TsConfigJsonResolved["compilerOptions"]>;

export interface Tsconfig {
  path: string;
  /** With `extends` followed. */
  config: TsConfigJsonResolved;
}

/** get-tsconfig reads only UTF-8, but first asks its cache, for the files that `extends` names too. */
class DecodedFiles extends Map<string, string> {
  override get(key: string): string | undefined {
    const file = /^readFileSync:(.*):utf8$/s.exec(key)?.[1];
    return file === undefined ? super.get(key) : readSource(file).text;
  }
}

export function readTsconfig(directory: string): Tsconfig | undefined {
  const file = path.join(directory, "tsconfig.json");
  if (!isFile(file)) return undefined;
  try {
    return { path: file, config: parseTsconfig(file, new DecodedFiles()) };
  } catch {
    // It is only evidence, and often extends a package that is not installed yet.
    return { path: file, config: {} };
  }
}
