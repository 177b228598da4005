import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { code } from "./support/code.ts";
import { declineReasonsIn, fixAll, type Settings } from "./support/engine.ts";
import { assertLogsTheSame, runScript } from "./support/script.ts";

const SUM = "let total = 0; for (const x of xs) total += x; return total;";
const MAP = "const out = []; for (const x of xs) out.push(x * 2); return out;";

describe("a function that runs away from its file", () => {
  for (const use of [
    "page.evaluate((xs) => { BODY });",
    "page.locator('a').evaluateAll(function (xs) { BODY });",
    "page.$$eval('a', (xs) => { BODY });",
    "page.waitForFunction(() => [1].map(() => { BODY }));",
    "browser.execute((xs) => { BODY });",
    "chrome.scripting.executeScript({ target, func: (xs) => { BODY } });",
    "function work(xs) { BODY }\nchrome.scripting.executeScript({ func: work });",
    "const work = (xs) => { BODY };\nconst same = work;\ncontext.addInitScript(same);",
    "const scripts = { work(xs) { BODY } };\npage.evaluate(scripts.work);",
    "class A { work(xs) { BODY } run() { this.page.evaluate(this.work); } }",
    "function work(xs) { BODY }\nstart(work.toString());",
    "function work(xs) { BODY }\nstart(String(work));",
    "function work(xs) { BODY }\nstart(`(${work})()`);",
    "function work(xs) { BODY }\nstart('(' + work + ')()');",
    "function work(xs) { BODY }\nstart(['(', work, ')()'].join(''));",
    "const start = (f) => new Worker(`${f}`);\nstart((xs) => { BODY });",
    "function work(xs) { 'worklet'; BODY }",
    "useDerivedValue(() => { BODY });",
    "Gesture.Pan().onUpdate((xs) => { BODY });",
    "db.a.aggregate([{ $set: { n: { $function: { body: function (xs) { BODY } } } } }]);",
    "const job = {};\njob.reduce = function (key, xs) { BODY };\nModel.mapReduce(job);",
    "jest.mock('a', () => ({ work(xs) { BODY } }));",
    "function work(xs) { BODY }\nvi.hoisted(() => work([]));",
  ]) {
    it(`calls only built-ins: ${JSON.stringify(use)}`, () => {
      const text = use.replace("BODY", SUM);
      for (const library of ["inline", "es-toolkit"] as const)
        assert.equal(fixAll(text, { library }), text);
      assert.match(declineReasonsIn(text).join(), /sent elsewhere|hoisted/);
      assert.match(fixAll(use.replace("BODY", MAP)), /xs\.map\(/);
    });
  }

  for (const use of ["gpu.createKernel(function (xs) { BODY });", "(xs) => { 'use gpu'; BODY };"]) {
    it(`keeps its loops in a shader: ${use}`, () => {
      const text = use.replace("BODY", MAP);
      assert.equal(fixAll(text), text);
    });
  }

  for (const use of [
    "function work(xs) { BODY }\npage.evaluate(show, work([1]));",
    "function work(xs) { BODY }\nlog(`${work([1])}`, work([1]).toString());",
    "class A { get work() { BODY } show() { return `${this.work}`; } }",
    "const a = { work(xs) { BODY } };\nlog(`${stats.work}`, stats.work + 1);",
    "styled.p`width: ${(xs) => { BODY }}`;",
    "page.exposeFunction('work', (xs) => { BODY });",
  ]) {
    it(`is not ${JSON.stringify(use)}`, () =>
      assert.match(fixAll(use.replace("BODY", SUM)), /sum\(xs\)/));
  }
});

describe("a file that may be a classic script", () => {
  const SCRIPT: Settings = { moduleSystem: "commonjs", library: "lodash" };
  const WORK = `function work(xs) { ${SUM} }\nlog(work([1, 2]));\n`;
  const TOP = "let total = 0;\nfor (const x of [1, 2]) total += x;\nlog(total);\n";

  it("keeps the helper in the outermost function", () => {
    const text = code`
      function work(lists) {
        return lists.map((xs) => {
          let total = 0;
          for (const x of xs) total += x;
          return total;
        });
      }
      log(work([[1, 2]]));
    `;
    const fixed = fixAll(text, SCRIPT);
    assert.deepEqual(runScript(fixed), runScript(text));
    assert.match(fixed, /^ {2}\}\);\n\n {2}\/\*\*.*\n {2}function sum\([^]*^ {2}\}\n\}\n/m);
  });

  it("uses that helper again, and gives another function one of the same name", () => {
    const once = fixAll(WORK, SCRIPT).replace("{", `{ log(((xs) => { ${SUM} })([3]));`);
    const twice = assertLogsTheSame(`${once}function more(xs) { ${SUM} }\n`, SCRIPT);
    assert.deepEqual(twice.match(/function sum\w*/g), ["function sum", "function sum"]);
  });

  const helperModule = { specifier: "./helpers.js", exports: ["sum"] };
  for (const [name, text, settings] of [
    ["an AMD module", `define(function (require) { require("a"); ${WORK} });`, {}],
    [
      "an AMD module in a package of modules",
      `define([], () => { ${WORK} });`,
      { moduleSystem: "esm" },
    ],
    [
      "a UMD module",
      `(function () { ${WORK} if (typeof module === "object") module.exports = work; })();`,
      {},
    ],
    ["a script that only mentions require()", `// No require("a") here.\n${WORK}`, {}],
    ["TypeScript with no import", WORK, { filename: "sample.ts", moduleSystem: "esm" }],
    ["a script with a helper module", WORK, { helperModule }],
  ] satisfies [string, string, Settings][]) {
    it(`imports nothing into ${name}`, () => {
      const fixed = fixAll(text, { ...SCRIPT, ...settings });
      assert.match(fixed, /^ +function sum\b/m);
      assert.doesNotMatch(fixed, /lodash|helpers/);
    });
  }

  for (const sign of ["#!/usr/bin/env node", "log(process.argv);", "module.exports = work;"]) {
    it(`is a module with ${sign}`, () =>
      assert.match(fixAll(`${sign}\n${WORK}`, SCRIPT), /require\("lodash"\)/));
  }

  it("gets no require in a package of modules, whatever its comments say", () => {
    const text = `// Once used require("a").\n${WORK}`;
    assert.match(fixAll(text, { library: "lodash-es" }), /^import /m);
  });

  it("is fixed at its top level while nothing shows that it shares globals", () => {
    assert.match(fixAll(TOP, { moduleSystem: "commonjs" }), /^function sum\(/m);
  });

  for (const sign of ["document.title = 1;", "/* global app */", "importScripts('a.js');"]) {
    it(`gets no global with ${sign}`, () =>
      assert.equal(fixAll(`${sign}\n${TOP}`, SCRIPT), `${sign}\n${TOP}`));
  }
});

describe("a helper", () => {
  it("is not pasted where the file has its own type of a name that it needs", () => {
    const text = `interface Iterable {}\nexport function work(xs: number[]) { ${SUM} }\n`;
    assert.equal(fixAll(text, { filename: "sample.ts" }), text);
  });

  it("is not pasted where the file hides a built-in that it needs", () => {
    const text =
      'import { Array } from "effect";\nfor (let i = 0; i < xs.length; i += 2) log(xs.slice(i, i + 2));\n';
    assert.equal(fixAll(text), text);
    assert.ok(declineReasonsIn(text).includes("Array is shadowed"));
  });
});
