/** A project's own helpers: proven by their body, and imported as its other files do. */
import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { lintFile } from "../../server/src/project/linting/lint-file.ts";
import { Project } from "../../server/src/project/project.ts";
import { CommandFolder } from "../cli/command.ts";
import type { Files } from "../support/temporary-folder.ts";

const PAGES = `export function pages(rows) {
  const ids = [...rows];
  const out = [];
  for (let i = 0; i < ids.length; i += 2) out.push(ids.slice(i, i + 2));
  return out;
}
console.log(pages([1, 2, 3, 4, 5]));
`;
const CHEAPEST = `export function cheapest(all) {
  const offers = [...all];
  let best;
  for (const offer of offers) if (!best || offer.price < best.price) best = offer;
  return best;
}
console.log(cheapest([{ price: 2 }, { price: 1, a: 1 }, { price: 1 }]), cheapest([]));
`;
const GROUPS = `export function byLength(all) {
  const words = [...all];
  const groups = {};
  for (const word of words) (groups[word.length] ??= []).push(word);
  return groups;
}
console.log(byLength(["a", "bb", "c"]));
`;
const SLICING =
  "const all = []; for (let at = 0; at < list.length; at += size) all.push(list.slice(at, at + size)); return all;";
const CHUNK = `export function chunk(list, size) { ${SLICING} }\n`;
const minBy = (operator: string, seed = "") =>
  `export function minBy(list, keyOf) { let best${seed}; let least = Infinity; for (const item of list) { const key = keyOf(item); if (key ${operator} least) { least = key; best = item; } } return best; }`;

function fixed(files: Files, main = "src/main.js") {
  const folder = new CommandFolder({
    "package.json": { type: "module" },
    ".looplessrc.json": { types: "off" },
    ...files,
  });
  const result = lintFile(new Project({ root: folder.root }), folder.path(main), { fix: "unsafe" });
  assert.equal(result.error, undefined);
  return { folder, code: folder.read(main) };
}

function importsFrom(helper: string, main = PAGES): boolean {
  const files = { "src/main.js": main, "src/lists.js": helper };
  const before = new CommandFolder({ "package.json": { type: "module" }, ...files }).execute(
    "src/main.js",
  );
  const { folder, code } = fixed(files);
  assert.notEqual(code, main);
  assert.equal(folder.execute("src/main.js"), before);
  return code.includes('"./lists.js"');
}

describe("a function of the project's", () => {
  for (const [what, helper, main] of [
    ["a slicing loop", CHUNK],
    ["another name", `export const splitIntoChunks = (list, size) => { ${SLICING} };`],
    [
      "Array.from",
      "export const chunk = (list, size) => Array.from({ length: Math.ceil(list.length / size) }, (_, at) => list.slice(at * size, at * size + size));",
    ],
    [
      "guards",
      `export function chunk(list, size) { if (size <= 0) throw new Error("size"); if (!list || list.length === 0) return []; ${SLICING} }`,
    ],
    ["a minimum", minBy("<"), CHEAPEST],
    [
      "a reduce into groups",
      "export const groupBy = (list, keyOf) => list.reduce((all, item) => { const key = keyOf(item); (all[key] ??= []).push(item); return all; }, {});",
      GROUPS,
    ],
  ])
    it(`is imported: ${what}`, () => assert.ok(importsFrom(helper, main)));

  for (const [what, helper, main] of [
    [
      "it makes so many pieces",
      "export function chunk(list, count) { const size = Math.ceil(list.length / count); " +
        SLICING +
        " }",
    ],
    ["its parameters are the other way round", `export function chunk(size, list) { ${SLICING} }`],
    [
      "a guard turns short lists away",
      `export function chunk(list, size) { if (list.length < size) return list; ${SLICING} }`,
    ],
    [
      "it gives null for no elements",
      `export function chunk(list, size) { if (!list.length) return null; ${SLICING} }`,
    ],
    ["it is not exported", CHUNK.replace("export ", "") + "export {};"],
    [
      "another function has its exported name",
      `${CHUNK.replace("export ", "")}const other = () => []; export { other as chunk };`,
    ],
    ["its module runs code", `${CHUNK}console.log("loaded");`],
    ["its module loads a package", `import "left-pad";\n${CHUNK}`],
    ["its module imports this one", `import "./main.js";\n${CHUNK}`],
    ["it keeps the last of a tie", minBy("<="), CHEAPEST],
    ["it gives null for none", minBy("<", " = null"), CHEAPEST],
  ])
    it(`is passed over if ${what}`, () => assert.ok(!importsFrom(helper, main)));

  it("is called where it stands in the same file", () => {
    const { folder, code } = fixed({ "src/main.js": CHUNK + PAGES });
    assert.match(code, /return chunk\(ids, 2\)/);
    assert.equal(code.split("function chunk").length, 2);
    assert.match(folder.execute("src/main.js"), /\[ 3, 4 \], \[ 5 \]/);
  });

  it("is not taken from the tests, or from another package", () => {
    const { code } = fixed({
      "src/main.js": PAGES,
      "test/lists.js": CHUNK,
      "other/package.json": {},
      "other/lists.js": CHUNK,
    });
    assert.doesNotMatch(code, /import/);
  });

  it("has the caveats of its body", () => {
    const caveatsWith = (files: Files) => {
      const folder = new CommandFolder({
        "package.json": { type: "module" },
        "main.js": CHEAPEST,
        ...files,
      });
      return folder
        .results("main.js", "--no-types")[0]
        .messages.map(({ caveats, adds }) => [adds, ...caveats.map(({ id }) => id)]);
    };
    assert.deepEqual(caveatsWith({}), [["adds the helper minBy"]]);
    assert.deepEqual(caveatsWith({ "lists.js": minBy("<") }), [
      ["imports minBy from ./lists.js", "missing-key", "key-type"],
    ]);
  });

  const TYPED = `export function chunk<T>(list: readonly T[], size: number): T[][] { ${SLICING.replace("all =", "all: T[][] =")} }`;
  const typed = (files: Files) =>
    fixed(
      {
        "tsconfig.json": { compilerOptions: { module: "preserve", paths: { "@/*": ["./src/*"] } } },
        "src/pages/main.ts": PAGES.replace("rows)", "rows: number[])"),
        "src/utils/lists.ts": TYPED,
        ...files,
      },
      "src/pages/main.ts",
    ).code;

  it("is imported by the alias that others use", () =>
    assert.match(
      typed({ "src/a.ts": 'import { chunk } from "@/utils/lists";' }),
      /from "@\/utils\/lists"/,
    ));
  it("is imported from the index that others use", () =>
    assert.match(
      typed({
        "src/a.ts": 'import { chunk } from "./utils";',
        "src/utils/index.ts": 'export * from "./lists";',
      }),
      /from "\.\.\/utils(\/index\.js)?"/,
    ));
  it("is passed over if it is for one type only", () =>
    assert.doesNotMatch(
      typed({ "src/utils/lists.ts": TYPED.replace("<T>", "").replaceAll("T[", "string[") }),
      /import/,
    ));
});

describe("a new import of a library", () => {
  const importIn = (dependencies: object, other: string, files: Files = {}) =>
    fixed(
      {
        "package.json": { type: "module", private: true, dependencies },
        "tsconfig.json": { compilerOptions: { module: "preserve", strict: false } },
        "src/main.ts": PAGES,
        "src/other.ts": other,
        ...files,
      },
      "src/main.ts",
    ).code;
  const LODASH = { lodash: "^4.17.21" };

  for (const [other, expected] of [
    ['import { uniq } from "lodash";', /^import \{ chunk \} from "lodash";/],
    ['import uniq from "lodash/uniq";', /^import chunk from "lodash\/chunk";/],
    ['import _ from "lodash";', /^import _ from "lodash";[^]*_\.chunk\(/],
  ] as const)
    it(`follows ${other}`, () => assert.match(importIn(LODASH, other), expected));

  it("follows es-toolkit/compat", () =>
    assert.match(
      importIn({ "es-toolkit": "^1.54.0" }, 'import { get } from "es-toolkit/compat";'),
      /^import \{ chunk \} from "es-toolkit\/compat";/,
    ));

  it("takes the library that the sources use, of two that are listed", () =>
    assert.match(
      importIn({ ...LODASH, remeda: "^2.60.0" }, 'import { uniq } from "lodash";'),
      /from "lodash"/,
    ));

  it("takes the library that the package lists, before one that another file only imports", () => {
    const files = {
      "package.json": { workspaces: ["app"], dependencies: LODASH },
      "app/package.json": { dependencies: { remeda: "^2.60.0" } },
      "app/other.js": 'const { uniq } = require("lodash");',
      "app/main.js": `${PAGES.replace("export ", "")}module.exports = pages;\n`,
    };
    assert.match(fixed(files, "app/main.js").code, /^const \{ chunk \} = require\("remeda"\);/);
  });

  it("takes one that the sources import, though only the workspace lists it", () => {
    const files = {
      "package.json": { workspaces: ["app"], dependencies: LODASH },
      "app/package.json": {},
      "app/other.js": 'const { uniq } = require("lodash");',
      "app/main.js": `${PAGES.replace("export ", "")}module.exports = pages;\n`,
    };
    assert.match(fixed(files, "app/main.js").code, /^const \{ chunk \} = require\("lodash"\);/);
  });
});
