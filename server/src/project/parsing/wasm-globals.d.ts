/** TypeScript declares WebAssembly only together with the DOM. These are the parts in use. */
declare namespace WebAssembly {
  class Module {
    constructor(bytes: Uint8Array);
  }
  class Memory {
    constructor(pages: { initial: number; maximum: number });
    readonly buffer: ArrayBuffer;
  }
}

declare module "oxc-parser/src-js/wrap" {
  import type { ParseResult } from "oxc-parser";

  /** Decodes the binding's JSON tree, and restores the values of bigint and regex literals. */
  export function wrap(result: unknown): ParseResult;
}
