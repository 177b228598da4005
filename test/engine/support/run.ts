import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { transformSync } from "esbuild";
import * as lodashEs from "lodash-es";

export type Subject = (...args: unknown[]) => unknown;

/** What a caller can see of one call. Errors are alike, since their wording names variables. */
export type Outcome = ({ value: unknown } | { throws: true }) & { args: unknown[] };

const require = createRequire(import.meta.url);

/** Requiring lodash-es would have tsx compile its 640 modules. d3-array stands in for d3, which exports it. */
export function requireLibrary(name: string): Record<string, Subject> {
  return name === "lodash-es" ? lodashEs : require(name === "d3" ? "d3-array" : name);
}

/** Compiles a module of either system. Each call of the result runs it afresh, for its exports. */
export function compileModule<Exports>(text: string, filename: string): () => Exports {
  const loader = /\.[cm]?ts$/.test(filename) ? "ts" : filename.endsWith(".tsx") ? "tsx" : "jsx";
  const { code } = transformSync(text, { loader, format: "cjs" });
  const run = new Function("module", "exports", "require", `"use strict";${code}`);
  return () => {
    const module = { exports: {} };
    run(module, module.exports, requireLibrary);
    return module.exports as Exports;
  };
}

/** Runs a module, in strict mode and with the real libraries, for its exports. */
export function load<Exports = { subject: Subject }>(
  text: string,
  filename = "sample.js",
): Exports {
  return compileModule<Exports>(text, filename)();
}

/** The caveat on d3's `group` says that it gives a subclass of Map, so only the entries are compared. */
const withPlainMaps = (value: unknown): unknown =>
  value instanceof Map && value.constructor.name === "InternMap" ? new Map(value) : value;

export async function observe(subject: Subject, args: unknown[]): Promise<Outcome> {
  try {
    const value = withPlainMaps(await subject(...args));
    const isGenerator = Object.prototype.toString.call(value) === "[object Generator]";
    return { value: isGenerator ? [...(value as Iterable<unknown>)] : value, args };
  } catch {
    return { throws: true, args };
  }
}

/** `makeCalls` gives lists of arguments. Each side gets fresh ones, since a call may change them. */
export async function assertSameBehaviour(
  before: Subject,
  after: Subject,
  makeCalls: () => unknown[][],
): Promise<void> {
  for (const index of makeCalls().keys()) {
    const expected = await observe(before, makeCalls()[index]!);
    assert.deepEqual(await observe(after, makeCalls()[index]!), expected);
  }
}
