import { SourceFile } from "../syntax/source-file.ts";
import type { Options } from "../types.ts";
import { importsOf } from "./imports.ts";

export function moduleSystemOf(
  file: SourceFile,
  { filename, surroundings }: Options,
): "esm" | "commonjs" {
  const { system } = file.once(importsOf);
  if (system) return system;
  if (file.isTypeScript || /\.(mjs|jsx)$/.test(filename)) return "esm";
  return filename.endsWith(".cjs") ? "commonjs" : surroundings.moduleSystem;
}
