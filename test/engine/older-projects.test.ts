/** Fixes for old libraries, old runtimes and strict module settings. */
import assert from "node:assert/strict";
import { parse } from "acorn";
import { describe, it } from "mocha";
import { helperModuleSource, type Compiler } from "../../server/src/engine/index.ts";
import { HELPER_NAMES } from "../../server/src/engine/libraries/helpers.ts";
import { variantsOf } from "../../server/src/engine/libraries/pasted.ts";
import { fixAll, TYPESCRIPT, type Settings } from "./support/engine.ts";
import { withoutHelpers } from "./support/rewrite.ts";
import { assertSameBehaviour, load } from "./support/run.ts";
import { lines, REDUCE, subject } from "./support/samples.ts";
import { typeErrorsIn } from "./support/type-check.ts";

const ES5 = { ecmaVersion: 2009, syntaxVersion: 2009 };
const NODE_10 = { ecmaVersion: 2018, syntaxVersion: 2018 };
const compiler = (fields: Partial<Compiler>): Settings => ({
  ...TYPESCRIPT,
  compiler: {
    loader: "require",
    hasInterop: true,
    needsImportEquals: false,
    walksOnlyArrays: false,
    ...fields,
  },
});

describe("the function that a fix calls", () => {
  const HELPER = "function minBy";
  const LODASH = { library: "lodash" } as const;
  const NAMED = 'import { minBy } from "lodash";';
  const DEFAULT = 'import minBy from "lodash/minBy.js";';
  // prettier-ignore
  const SOURCES: [title: string, top: string, settings: Settings, expected: string][] = [
    ["in lodash 3", "", { ...LODASH, versions: { lodash: "3.10.1" }, moduleSystem: "commonjs" }, HELPER],
    ["in an unknown version", "", { ...LODASH, versions: {} }, HELPER],
    ["in es-toolkit 1.39", "", { library: "es-toolkit", versions: { "es-toolkit": "1.39.10" } }, 'from "es-toolkit";'],
    ["in a future version", "", { library: "remeda", versions: { remeda: "10.0.0" } }, "firstBy"],
    ["with no types", "", { ...LODASH, ...TYPESCRIPT, untyped: ["lodash"] }, HELPER],
    ["after a type import", 'import type { List } from "lodash";', TYPESCRIPT, HELPER],
    ["after an unmarked type import", 'import { List } from "lodash";', TYPESCRIPT, HELPER],
    ["after a namespace of types", 'import _ from "lodash";\nlet a: _.List<1>;', TYPESCRIPT, HELPER],
    ["beside a type import", 'import { type List } from "lodash";', { ...LODASH, ...TYPESCRIPT }, DEFAULT],
    ["beside a namespace in native ESM", 'import * as _ from "lodash";', {}, DEFAULT],
    ["beside a compiled namespace", 'import * as _ from "lodash";', compiler({}), "_.minBy("],
    ["beside import =", 'import _ = require("lodash");', compiler({}), "_.minBy("],
    ["beside lodash/fp", 'const _ = require("lodash/fp");', {}, '{ minBy } = require("lodash")'],
    ["in a module that Node detects", "export {};", { ...LODASH, moduleSystem: "commonjs" }, DEFAULT],
    ["in a bundled module", 'import "./a.css";', { ...LODASH, moduleSystem: "commonjs" }, NAMED],
    ["without interop", "", { ...LODASH, ...compiler({ hasInterop: false }) }, NAMED],
    ["without interop in native ESM", "", { ...LODASH, ...compiler({ hasInterop: false, loader: "node" }) }, HELPER],
    ["in verbatim CommonJS", "", { ...LODASH, ...compiler({ needsImportEquals: true }) }, 'import minBy = require("lodash/minBy");'],
    ["of remeda in verbatim CommonJS", "", { library: "remeda", ...compiler({ needsImportEquals: true }) }, HELPER],
    ["of lodash-es compiled to CommonJS", "", { library: "lodash-es", ...compiler({}) }, HELPER],
    ["without destructuring", "", { ...LODASH, ...ES5, moduleSystem: "commonjs" }, 'minBy = require("lodash").minBy;'],
  ];
  for (const [title, top, settings, expected] of SOURCES) {
    it(`${title} comes with ${expected}`, () => {
      const fixed = fixAll(lines(top, REDUCE), settings);
      assert.ok(fixed.includes(expected), fixed);
    });
  }
});

describe("a fix for Node 10", () => {
  const nearest = (kept: string, ...more: string[]) =>
    subject(
      "all",
      "const rows = [...all].map((row) => ({ ...row }));",
      ...more,
      "let best = null;",
      "let lowest = Infinity;",
      `for (const row of rows) if (row.size < lowest) { lowest = row.size; best = ${kept}; }`,
      "return best;",
    );
  const calls = () => [
    [[]],
    [
      [
        { size: 2, name: "a" },
        { size: 0, name: "" },
      ],
    ],
  ];

  for (const kept of ["row", "row.name"]) {
    it(`gives ${kept} without ?. and ??`, async () => {
      const fixed = fixAll(nearest(kept), NODE_10);
      assert.match(fixed, /minBy\(/);
      parse(fixed, { ecmaVersion: 2018, sourceType: "module" });
      await assertSameBehaviour(load(nearest(kept)).subject, load(fixed).subject, calls);
    });
  }

  it("uses them where the file's code does, and not where a comment or string does", () => {
    assert.match(fixAll(nearest("row", "all?.length;"), NODE_10), /best\?\.item/);
    assert.match(fixAll(nearest("row", '"a?.b"; // a ?? b'), NODE_10), /best && best\.item/);
  });

  it("uses flatMap only where the file does", () => {
    const loop = [
      "const tags = [];",
      "for (const row of rows) tags.push(...row.tags);",
      "return tags;",
    ];
    assert.doesNotMatch(fixAll(subject("rows", ...loop), NODE_10), /flatMap/);
    const beside = subject("rows", "rows.flatMap((row) => row);", ...loop);
    assert.match(fixAll(beside, NODE_10), /return rows\.flatMap/);
  });
});

describe("a fix for ES5", () => {
  const settings = { ...ES5, moduleSystem: "commonjs" } as const;
  const script = (...body: string[]) =>
    lines("exports.subject = function (rows) {", ...body.map((line) => `  ${line}`), "};");

  const EACH = "for (var i = 0; i < words.length; i++)";
  // prettier-ignore
  const LOOPS: Record<string, string[]> = {
    minBy: ["var all = words.map(function (word) { return { size: word.length }; });", "var best = null;",
      "for (var i = 0; i < all.length; i++) if (best === null || all[i].size < best.size) best = all[i];", "return best;"],
    filter: ["var kept = [];", `${EACH} if (words[i].length > 1) kept.push(words[i]);`, "return kept;"],
    concat: ['var last = "b";', `${EACH} if (words[i] > last) last = words[i];`, "return last;"],
  };
  for (const [callee, loop] of Object.entries(LOOPS)) {
    it(`with ${callee} is ES5, and does the same`, async () => {
      const text = script('var words = String(rows).split(" ");', ...loop);
      const fixed = fixAll(text, settings);
      assert.ok(fixed.includes(`${callee}(`), fixed);
      parse(fixed, { ecmaVersion: 5 });
      await assertSameBehaviour(load(text).subject, load(fixed).subject, () => [
        ["pear a fig"],
        [""],
      ]);
    });
  }

  it("is not made where a function would have another this", () => {
    const text = script(
      "var words = rows.split(/ /);",
      "var all = [];",
      `${EACH} all.push(this.prefix + words[i]);`,
      "return all;",
    );
    assert.notEqual(fixAll(text), text);
    assert.equal(fixAll(text, settings), text);
  });

  it("can import from a helper module that is ES5", () => {
    parse(helperModuleSource("commonjs", ES5), { ecmaVersion: 5 });
    parse(helperModuleSource("commonjs", NODE_10), { ecmaVersion: 2015 });
  });
});

describe("an older helper", () => {
  const [, es2015, es5] = variantsOf("minBy", false);
  const overSet = subject(
    "all",
    "const offers = new Set(all);",
    "let best;",
    "let lowest = Infinity;",
    "for (const offer of offers) if (offer.price < lowest) { lowest = offer.price; best = offer; }",
    "return best;",
  );

  for (const { source, takesOnlyArrays } of [es2015!, es5!]) {
    it(`that takes ${takesOnlyArrays ? "arrays" : "iterables"} still serves a project that has moved on`, async () => {
      const text = `${overSet}\n${source}\n`;
      const fixed = fixAll(text);
      assert.match(withoutHelpers(fixed), /minBy\(/);
      assert.ok(fixed.endsWith(`${source}\n`));
      await assertSameBehaviour(load(text).subject, load(fixed).subject, () => [[[{ price: 1 }]]]);
    });
  }

  it("is given only arrays where it stands inside a function", async () => {
    const text = overSet.replace(/\}\s*$/, () => `${es5!.source}\n}\n`);
    const calls = () => [[[{ price: 1 }]]];
    assert.notEqual(fixAll(text), text);
    await assertSameBehaviour(load(text).subject, load(fixAll(text)).subject, calls);
  });

  it("passes tsc --strict --noUncheckedIndexedAccess", () => {
    const edition = (at: number) =>
      HELPER_NAMES.map((name) => variantsOf(name, true)[at]!.source).join("\n");
    const files = { "es2015.ts": edition(1), "es5.ts": edition(2) };
    assert.deepEqual(typeErrorsIn(files, { noUncheckedIndexedAccess: true }), []);
  });
});
