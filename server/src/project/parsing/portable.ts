/** Takes the place of parser.ts in the extension's server, which ships no platform binary. */
import { join } from "node:path";
import type { Parser } from "../../engine/types.ts";
import { createWasmParser } from "./wasm.ts";

export const WORKER_BUNDLE = "server-worker.cjs";

/** The build puts the WebAssembly file beside the bundle. */
export const parse: Parser = createWasmParser(join(__dirname, "parser.wasm"));
