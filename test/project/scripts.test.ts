import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { fixText } from "../../server/src/engine/index.ts";
import { Project } from "../../server/src/project/project.ts";
import { TemporaryFolder, type Files } from "../support/temporary-folder.ts";

const TOP = "let total = 0;\nfor (const x of [1, 2]) total += x;\nlog(total);\n";

function fixed(name: string, files: Files): string {
  const folder = new TemporaryFolder({ [name]: TOP, ...files });
  const options = new Project({ root: folder.root }).optionsFor(folder.path(name));
  return fixText(TOP, options, { unsafe: false }).text;
}

describe("a loop at the top of a file with no module syntax", () => {
  const COMMONJS = { "package.json": {} };

  for (const [name, file, files] of [
    ["in a public folder", "public/js/a.js", {}],
    [
      "that a page loads",
      "js/a.js",
      { "index.html": '<script defer src="./js/a.js?v=2"></script>' },
    ],
    ["that a template loads", "js/a.js", { "views/a.ejs": "<script src='/js/a.js'></script>" }],
    ["that a page loads once compiled", "a.ts", { "index.html": "<script src=a.js></script>" }],
    [
      "that is a content script",
      "a.js",
      { "manifest.json": { content_scripts: [{ js: ["a.js"] }] } },
    ],
    ["beside a script with that name", "a.js", { ...COMMONJS, "b.js": "function sum(a, b) {}\n" }],
    ["that the compiler joins with another script", "a.ts", { "b.ts": "const other = 1;\n" }],
    ["beside a script that sets it", "a.js", { ...COMMONJS, "b.js": "window.sum = 0;\n" }],
  ] satisfies [string, string, Files][]) {
    it(`gets no helper ${name}`, () => assert.equal(fixed(file, files), TOP));
  }

  for (const [name, files] of Object.entries<() => Files>({
    alone: () => COMMONJS,
    "that a page loads as a module": () => ({
      "a.html": '<script type="module" src="a.js"></script>',
    }),
    "when a page loads another": () => ({ "a.html": '<script src="data.js"></script>' }),
    "beside a module with that name": () => ({
      ...COMMONJS,
      "b.js": "function sum() {}\nexport { sum };\n",
    }),
    "beside a script with the same helper": () => ({
      ...COMMONJS,
      "b.js": fixed("b.js", COMMONJS),
    }),
  })) {
    it(`gets its helper ${name}`, () => assert.match(fixed("a.js", files()), /^function sum\(/m));
  }
});
