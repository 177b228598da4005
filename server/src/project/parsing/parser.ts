/** A parser that no text can make end this process. */
import { createRequire } from "node:module";
import { wrap } from "oxc-parser/src-js/wrap";
import type { Parser, ParseRequest, ParseResult } from "../../engine/types.ts";
import { isSurelyShallow } from "./nesting.ts";
import { parseInChildProcess } from "./child-process.ts";
import { toParseResult } from "./result.ts";
import { createWasmParser } from "./wasm.ts";

/** The worker that ships with this parser. It uses native.ts. */
export const WORKER_BUNDLE = "worker.cjs";

interface Binding {
  parseSync(filename: string, text: string, options: object): unknown;
}

/** The package's main module loads several more, which a single small file would wait for. */
const BINDING = "oxc-parser/src-js/bindings";

const load = createRequire(import.meta.filename);
let binding: Binding | undefined;
let wasmParser: Parser | undefined;
let wasmFailed = false;

export function parse(text: string, request: ParseRequest): ParseResult {
  if (isSurelyShallow(text)) {
    binding ??= load(BINDING) as Binding;
    const options = { ...request, preserveParens: false };
    return toParseResult(wrap(binding.parseSync(`source.${request.lang}`, text, options)));
  }
  if (!wasmFailed) {
    try {
      wasmParser ??= createWasmParser(load.resolve("oxc-parser/wasm"));
      return wasmParser(text, request);
    } catch {
      // WebAssembly reserves gigabytes of address space, which a cap may not allow.
      wasmFailed = true;
    }
  }
  return parseInChildProcess(load.resolve(BINDING), text, request);
}
