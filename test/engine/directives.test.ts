import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { declineReasonsIn, fixAll, onlyFindingIn, type Settings } from "./support/engine.ts";
import { withoutHelpers } from "./support/rewrite.ts";
import { lines } from "./support/samples.ts";
import { assertLogsTheSame } from "./support/script.ts";

const OUT = "const out = [];";
const HEAD = "for (const x of xs) {";
const REDUCE = "const best = xs.reduce((a, b) => (b.n < a.n ? b : a));";
const BATCH = ["for (let i = 0; i < xs.length; i += 2) {", "  const two = xs.slice(i, i + 2);"];

describe("a directive stays on its code:", () => {
  const kept: Record<string, [before: string[], after: string[]]> = {
    "in a body that is kept": [
      [...BATCH, "  // @ts-expect-error", "  log(two);", "}"],
      ["for (const two of chunk(xs, 2)) {", "  // @ts-expect-error", "  log(two);", "}"],
    ],
    "above the new line that has what its rule reports": [
      [
        OUT,
        HEAD,
        "  // eslint-disable-next-line no-bitwise",
        "  out.push(x >> 1);",
        "}",
        "log(out);",
      ],
      ["// eslint-disable-next-line no-bitwise", "const out = xs.map((x) => x >> 1);", "log(out);"],
    ],
    "at the end of that line": [
      [OUT, HEAD, "  out.push(x >> 1); // eslint-disable-line no-bitwise", "}", "log(out);"],
      ["const out = xs.map((x) => x >> 1); // eslint-disable-line no-bitwise", "log(out);"],
    ],
    "on a statement that is replaced by one": [
      ["/* istanbul ignore next */", REDUCE],
      ["/* istanbul ignore next */", "const best = minBy(xs, (x) => x.n);"],
    ],
    "below the comments that move": [
      [
        "// @ts-expect-error",
        "log(",
        "  xs.reduce((a, b) => {",
        "    // why",
        "    return b.n < a.n ? b : a;",
        "  }),",
        ");",
      ],
      ["// why", "// @ts-expect-error", "log(", "  minBy(xs, (x) => x.n),", ");"],
    ],
    "as the type of a declaration that moves": [
      ["/** @type {number[]} */", OUT, "log(0);", HEAD, "  out.push(x * 2);", "}", "log(out);"],
      ["log(0);", "/** @type {number[]} */", "const out = xs.map((x) => x * 2);", "log(out);"],
    ],
    "as the type of a variable that is only returned": [
      [
        "function f() {",
        "  /** @type {number[]} */",
        `  ${OUT}`,
        "  for (const x of xs) out.push(x * 2);",
        "  return out;",
        "}",
      ],
      [
        "function f() {",
        "  /** @type {number[]} */",
        "  const out = xs.map((x) => x * 2);",
        "  return out;",
        "}",
      ],
    ],
    "as a cast of the list": [
      [OUT, "for (const x of /** @type {number[]} */ (xs)) out.push(x * 2);", "log(out);"],
      ["const out = /** @type {number[]} */ (xs).map((x) => x * 2);", "log(out);"],
    ],
    "as a cast of a receiver": [
      ["log(/** @type {X[]} */ (xs).reduce((a, b) => (b.n < a.n ? b : a)));"],
      ["log(minBy(/** @type {X[]} */ (xs), (x) => x.n));"],
    ],
    "as a cast of the element": [
      [OUT, "for (const x of xs) out.push(/** @type {X} */ (x).n);", "log(out);"],
      ["const out = xs.map((x) => /** @type {X} */ (x).n);", "log(out);"],
    ],
    "as a cast of the value": [
      [OUT, "for (const x of xs) out.push(/** @type {N} */ (x.n));", "log(out);"],
      ["const out = xs.map((x) => /** @type {N} */ (x.n));", "log(out);"],
    ],
    "as a region whose subject survives": [
      [
        "/* eslint-disable no-bitwise */",
        OUT,
        "for (const x of xs) out.push(x >> 1);",
        "/* eslint-enable no-bitwise */",
        "log(out);",
      ],
      [
        "/* eslint-disable no-bitwise */",
        "const out = xs.map((x) => x >> 1);",
        "/* eslint-enable no-bitwise */",
        "log(out);",
      ],
    ],
  };
  for (const [name, [before, after]] of Object.entries(kept)) {
    it(name, () => {
      const top = "const xs = [1, 2, 3];";
      const fixed = assertLogsTheSame(lines(top, ...before));
      assert.equal(withoutHelpers(fixed), lines(top, ...after));
    });
  }
});

describe("there is no fix that would strand", () => {
  const PUSH = ["  out.push(x * 2);", "}", "log(out);"];
  for (const [name, rows] of Object.entries({
    "@ts-expect-error above a line that changes": ["// @ts-expect-error", REDUCE],
    "@ts-expect-error a blank line above it": ["// @ts-expect-error", "", REDUCE],
    "@ts-ignore above a declaration that goes": ["// @ts-ignore", OUT, "log(0);", HEAD, ...PUSH],
    "a rule about the loop": [
      OUT,
      "// eslint-disable-next-line no-restricted-syntax",
      HEAD,
      ...PUSH,
    ],
    "a rule about the head of a kept body": [
      "// oxlint-disable-next-line no-plusplus",
      ...BATCH,
      "  log(two);",
      "}",
    ],
    "a rule about the reduce": [`${REDUCE} // eslint-disable-line unicorn/no-array-reduce`],
    "a rule that is not known": [OUT, HEAD, "  // eslint-disable-next-line acme/rule", ...PUSH],
    "Biome's": [OUT, "// biome-ignore lint/style/useForOf: speed", HEAD, ...PUSH],
    "coverage of a branch": [
      OUT,
      HEAD,
      "  /* istanbul ignore if */",
      "  if (!x) continue;",
      ...PUSH,
    ],
    "a region inside the loop": [
      OUT,
      HEAD,
      "  /* c8 ignore start */",
      "  out.push(x * 2);",
      "  /* c8 ignore stop */",
      "}",
      "log(out);",
    ],
    "a region around just the loop": [
      OUT,
      "/* eslint-disable no-restricted-syntax */",
      HEAD,
      PUSH[0]!,
      "}",
      "/* eslint-enable */",
      "log(out);",
    ],
    "a cast of the seed": ["log(xs.reduce((all, x) => all + x.n, /** @type {N} */ (0)));"],
    "a directive in JSX": [
      "log(<p>",
      "  {/* @ts-expect-error */}",
      "  {xs.reduce((a, b) => (b.n < a.n ? b : a))}",
      "</p>);",
    ],
  })) {
    it(name, () => {
      const text = lines(...rows);
      assert.equal(fixAll(text), text);
      assert.match(declineReasonsIn(text).join(), /directive would lose its line/);
    });
  }
});

describe("a loop below a directive that its rewrite would strand", () => {
  it("is still reported", () => {
    const { rule, fix } = onlyFindingIn(lines("// @ts-expect-error", REDUCE));
    assert.deepEqual([rule, fix], ["min-by", undefined]);
  });
});

describe("a new import", () => {
  const IMPORT = 'import { minBy } from "lodash-es";';
  const topOf = (rows: string[], settings?: Settings): string =>
    fixAll(lines(...rows, REDUCE, "export {};"), { library: "lodash-es", ...settings }).split(
      "const best",
    )[0]!;

  for (const pragma of [
    "/** @jest-environment jsdom */",
    "/**\n * @jest-environment node\n */",
    "// @vitest-environment happy-dom",
    "// @ts-nocheck",
    '/// <reference types="node" />',
    "// deno-lint-ignore-file no-console",
    "// biome-ignore-all lint/suspicious/noConsole: a script",
    "/* @jsxImportSource preact */",
    "/* eslint-env browser */",
    '/* eslint no-console: "off" */',
    "/* global xs */",
    "/* istanbul ignore file */",
    "// oxlint-disable no-console",
    "// @refresh reset",
    "/** @format */",
    "// ==UserScript==\n// @name x\n// ==/UserScript==",
  ]) {
    it(`goes below ${JSON.stringify(pragma)}`, () => {
      assert.equal(topOf([pragma, "log(0);"]), lines(pragma, IMPORT, "", "log(0);"));
    });
  }

  for (const first of [
    "/**\n * @param {number} a\n */\nfunction f(a) {}",
    "// eslint-disable-next-line no-console\nconsole.log(0);",
    "// @ts-expect-error\n\nlog(0);",
    "/** @deprecated */\n@Injectable()\nexport class A {}",
    "@Injectable()\nexport default class {}",
  ]) {
    it(`goes above ${JSON.stringify(first)}`, () => {
      assert.equal(topOf([first], { filename: "sample.ts" }), lines(IMPORT, "", first));
    });
  }

  it("leaves a comment on the line of the last import", () => {
    const last = 'import a from "a"; /* eslint-disable-line */';
    assert.equal(topOf([last]), lines(last, IMPORT));
  });

  for (const [before, after] of [
    ["  // @ts-expect-error\n  zip,", "  minBy,\n  // @ts-expect-error\n  zip,"],
    ["  chunk, // eslint-disable-line", "  chunk, // eslint-disable-line\n  minBy,"],
    ["  chunk // eslint-disable-line", "  chunk, // eslint-disable-line\n  minBy"],
    ["  chunk, zip, // eslint-disable-line", "  chunk, minBy, zip, // eslint-disable-line"],
  ]) {
    it(`leaves the directive in ${JSON.stringify(before)} on its name`, () => {
      const importOf = (names: string): string => `import {\n${names}\n} from "lodash-es";`;
      assert.equal(topOf([importOf(before!)]), lines(importOf(after!)));
    });
  }

  const LEAST = "[{ n: 2 }, { n: 1 }].reduce((a, b) => (b.n < a.n ? b : a))";
  for (const [name, rows] of Object.entries({
    "in the statement of a require": [
      `const r = require("remeda"), best = ${LEAST};`,
      "log(best);",
    ],
    "above a require of the library": [`log(${LEAST});`, 'const { minBy } = require("lodash");'],
    "in a function that a require calls": [
      'const n = require("remeda").pipe(1, least);',
      'const _ = require("lodash");',
      `function least() { return ${LEAST}; }`,
      "log(n);",
    ],
    "beside a function that requires the library": [
      `function f() { const { minBy } = require("lodash"); return minBy; }`,
      `log(${LEAST});`,
    ],
  })) {
    it(`runs before a loop ${name}`, () => {
      assertLogsTheSame(lines(...rows), { library: "lodash", filename: "sample.cjs" });
    });
  }
});
