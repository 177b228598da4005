/** The Prettier that ships with Loopless, made synchronous. */
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import vm from "node:vm";
import type { Formatter } from "../../engine/index.ts";
import { isFile } from "../files/source-file.ts";
import { bytecodeOf, compile } from "../launch/code-cache.ts";

const BUNDLE = path.join(path.dirname(import.meta.filename), "formatter.js");

/** Every fix that adds a helper asks for the same text. */
const MOST_REMEMBERED = 200;

const BUILT_INS =
  "Array, Boolean, Error, Map, Math, Number, Object, RegExp, Set, String, Symbol, WeakMap, WeakSet";

const REQUEST = new vm.Script(`
  job.result = undefined;
  prettier.format(job.code, { ...job.options, plugins: Object.values(prettierPlugins) })
    .then((result) => { job.result = result; }, () => {});
`);

const job: { code?: string; options?: object; result?: string } = {};
const remembered = new Map<string, string | undefined>();
let context: vm.Context | undefined;

export const format: Formatter = (code, options) => {
  const key = JSON.stringify(options) + code;
  if (!remembered.has(key)) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    Object.assign(job, { code, options });
    REQUEST.runInContext((context ??= load()));
    remembered.set(key, job.result);
  }
  return remembered.get(key);
};

/** Prettier waits for nothing but its own promises, and such a context settles those before it returns. */
function load(): vm.Context {
  // A plain global object is much faster than one that stands in for another.
  const global: unknown = vm.constants?.DONT_CONTEXTIFY ?? {};
  const made = vm.createContext(global as vm.Context, { microtaskMode: "afterEvaluate" });
  made.job = job;
  // Where it does stand in, a constant is found without asking it.
  vm.runInContext(`const { ${BUILT_INS} } = globalThis;`, made);
  if (isFile(BUNDLE)) compile(BUNDLE, bytecodeOf(BUNDLE)).runInContext(made)();
  else
    for (const file of unbundled())
      vm.runInContext(fs.readFileSync(file, "utf8"), made, { filename: file });
  return made;
}

/** For a run from the sources. */
function unbundled(): string[] {
  const folder = path.dirname(createRequire(BUNDLE).resolve("prettier/package.json"));
  return ["standalone.js", "plugins/estree.js", "plugins/babel.js"].map((file) =>
    path.join(folder, file),
  );
}
