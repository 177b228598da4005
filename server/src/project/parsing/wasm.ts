import { readFileSync } from "node:fs";
import type { Parser } from "../../engine/types.ts";
import { describeError } from "../files/errors.ts";
import { isStackOverflow, TOO_DEEP } from "../files/limits.ts";
import { toParseResult, unparsable } from "./result.ts";
import { WasmInstance } from "./wasm-instance.ts";

/** WebAssembly memory never shrinks, so an instance that a huge file has swollen is replaced. */
const MEMORY_LIMIT_BYTES = 128 * 1024 * 1024;

/** A parser that outlives any input: a text that crashes oxc gets a syntax error. */
export function createWasmParser(wasmFile: string): Parser {
  let module: WebAssembly.Module | undefined;
  let instance: WasmInstance | undefined;

  function discardInstance(): void {
    instance?.abandon();
    instance = undefined;
  }

  return (text, request) => {
    module ??= new WebAssembly.Module(readFileSync(wasmFile));
    instance ??= new WasmInstance(module);
    try {
      const options = { ...request, preserveParens: false };
      const result = toParseResult(instance.parse(`source.${request.lang}`, text, options));
      if (instance.memoryBytes > MEMORY_LIMIT_BYTES) discardInstance();
      return result;
    } catch (error) {
      // A trap unwinds nothing: the instance's stack pointer and heap are left as they were.
      discardInstance();
      return unparsable(describeCrash(error), request);
    }
  };
}

function describeCrash(error: unknown): string {
  return isStackOverflow(error) ? TOO_DEEP : `the parser failed: ${describeError(error)}`;
}
