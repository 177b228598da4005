import path from "node:path";
import { parseTsconfig, type TsConfigJsonResolved } from "get-tsconfig";
import { isFile } from "./source-file.ts";

export type CompilerOptions = NonNullable<TsConfigJsonResolved["compilerOptions"]>;

export interface Tsconfig {
  path: string;
  /** With `extends` followed. */
  config: TsConfigJsonResolved;
}

export function readTsconfig(directory: string): Tsconfig | undefined {
  const file = path.join(directory, "tsconfig.json");
  if (!isFile(file)) return undefined;
  try {
    return { path: file, config: parseTsconfig(file) };
  } catch {
    // It is only evidence, and often extends a package that is not installed yet.
    return { path: file, config: {} };
  }
}
