import { instantiateNapiModuleSync } from "@emnapi/core";
import { asyncWork, tsfn } from "@emnapi/core/plugins";
import { createContext } from "@emnapi/runtime";
import type { ParserOptions, ParseResult } from "oxc-parser";
import { wrap } from "oxc-parser/src-js/wrap";

/** In pages of 64 KB. The build asks for 980, most of it a stack that is never touched. */
const MEMORY_PAGES = { initial: 1024, maximum: 65_536 };
const WASI_SUCCESS = 0;
const WASI_UNSUPPORTED = 52;

interface Binding {
  parseSync(filename: string, text: string, options: ParserOptions): unknown;
}

/** One running copy of oxc's single-threaded WebAssembly build, a Node-API addon. */
export class WasmInstance {
  readonly #memory = new WebAssembly.Memory(MEMORY_PAGES);
  readonly #binding: Binding;
  #isAbandoned = false;

  constructor(module: WebAssembly.Module) {
    const context = createContext({
      features: {
        // With a channel, the context listens on `process` and can never be collected.
        MessageChannel: undefined,
        // Finalizers are scheduled here. In an instance that trapped they could trap again, uncaught.
        setImmediate: (finalize) => setImmediate(() => this.#isAbandoned || finalize()),
      },
    });
    const { napiModule } = instantiateNapiModuleSync(module, {
      context,
      plugins: [asyncWork, tsfn],
      overwriteImports: (imports: Record<string, object>) => ({
        ...imports,
        env: { ...imports.env, ...imports.napi, ...imports.emnapi, memory: this.#memory },
        wasi_snapshot_preview1: emptySystem(this.#memory),
      }),
      beforeInit: ({ instance }: { instance: { exports: Record<string, () => void> } }) => {
        instance.exports["_initialize"]!();
        for (const [name, register] of Object.entries(instance.exports)) {
          if (name.startsWith("__napi_register__")) register();
        }
      },
    });
    this.#binding = napiModule.exports;
  }

  get memoryBytes(): number {
    return this.#memory.buffer.byteLength;
  }

  parse(filename: string, text: string, options: ParserOptions): ParseResult {
    // emnapi would swallow the character after a lone surrogate. Node itself writes U+FFFD.
    const wellFormed = text.replace(/\p{Surrogate}/gu, "\uFFFD");
    return wrap(this.#binding.parseSync(filename, wellFormed, options));
  }

  /** Stops all calls into the instance, and leaves its memory to the garbage collector. */
  abandon(): void {
    this.#isAbandoned = true;
  }
}

/** Parsing needs no environment, clock or output. `node:wasi` would print a warning on loading. */
function emptySystem(memory: WebAssembly.Memory): object {
  return {
    environ_sizes_get(countAddress: number, sizeAddress: number): number {
      const view = new DataView(memory.buffer);
      view.setUint32(countAddress, 0, true);
      view.setUint32(sizeAddress, 0, true);
      return WASI_SUCCESS;
    },
    environ_get: () => WASI_SUCCESS,
    clock_time_get: () => WASI_UNSUPPORTED,
    fd_write: () => WASI_UNSUPPORTED,
    proc_exit(status: number): never {
      throw new Error(`exited with status ${status}`);
    },
  };
}
