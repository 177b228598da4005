import { createRequire } from "node:module";
import { createWasmParser } from "../../server/src/project/parsing/wasm.ts";

export const parseWithWasm = createWasmParser(
  createRequire(import.meta.url).resolve("oxc-parser/wasm"),
);
export const TYPESCRIPT = { lang: "ts", sourceType: "module" } as const;
