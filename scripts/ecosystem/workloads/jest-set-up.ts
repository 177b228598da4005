// tldraw publishes its tests but not their set-up, so this supplies what they take for granted.
import { webcrypto } from "node:crypto";
import { TextDecoder, TextEncoder } from "node:util";
import { seedRandom } from "./random.ts";

type Hook = (run: () => void) => void;
declare const afterAll: Hook;
declare const beforeAll: Hook;
declare const beforeEach: Hook;
declare const describe: (name: string, define: () => void) => void;
declare const jest: { clearAllTimers(): void };
declare const document: object;
declare const expect: {
  (actual: unknown): { toMatchObject(expected: unknown): void };
  extend(matchers: object): void;
};

const ignore = () => {};

class FontFace {
  load(): Promise<this> {
    return Promise.resolve(this);
  }
}

class ResizeObserver {
  observe = ignore;
  unobserve = ignore;
  disconnect = ignore;
}

function rounded(value: unknown, precision: number): unknown {
  if (typeof value === "number") return Math.round(value / precision) * precision + 0;
  if (Array.isArray(value)) return value.map((item) => rounded(item, precision));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, rounded(item, precision)]),
  );
}

Object.defineProperty(globalThis, "crypto", { value: webcrypto });
Object.assign(globalThis, {
  TLDRAW_LIBRARY_NAME: "tldraw",
  TLDRAW_LIBRARY_VERSION: "3",
  TLDRAW_LIBRARY_MODULES: "esm",
  FontFace,
  ResizeObserver,
  TextDecoder,
  TextEncoder,
  matchMedia: () => ({ matches: false, addEventListener: ignore, removeEventListener: ignore }),
  structuredClone: (value: unknown) => JSON.parse(JSON.stringify(value)),
  fetch: async () => ({ ok: true, json: async () => ({}), blob: async () => new Blob([]) }),
});
Object.assign(document, { fonts: Object.assign(new Set(), { ready: Promise.resolve() }) });

expect.extend({
  toCloselyMatchObject(actual: unknown, expected: unknown, precision = 0.0001) {
    try {
      expect([rounded(actual, precision)]).toMatchObject([rounded(expected, precision)]);
      return { pass: true, message: () => "The objects match." };
    } catch (error) {
      return { pass: false, message: () => String(error) };
    }
  },
});
beforeEach(seedRandom);

/** Keeps one file's preferences and timers from the next, as a run of its own would. */
export function testFile(path: string, load: () => void): void {
  describe(path, () => {
    beforeAll(() => {
      // Not imported at the top, since the editor needs the globals above as it loads.
      const { getFreshUserPreferences, setUserPreferences } = require("@tldraw/editor");
      setUserPreferences(getFreshUserPreferences());
    });
    load();
    afterAll(() => jest.clearAllTimers());
  });
}
