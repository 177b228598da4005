/** A file that its formatter accepted is still accepted, and no other is restyled. */
import assert from "node:assert/strict";
import { describe, it } from "mocha";
import * as prettier from "prettier";
import { lintFile } from "../../server/src/project/linting/lint-file.ts";
import { Project } from "../../server/src/project/project.ts";
import { readCases } from "../engine/support/cases.ts";
import { fixAll } from "../engine/support/engine.ts";
import { TemporaryFolder, type Files } from "../support/temporary-folder.ts";

function optionsFrom(files: Files, name = "src/a.ts") {
  const folder = new TemporaryFolder(files);
  return new Project({ root: folder.root }).formattingOf(folder.path(name));
}

describe("a formatter's options", () => {
  for (const [name, text] of Object.entries({
    ".prettierrc": "semi: false\nprintWidth: 111\n",
    ".prettierrc.json": '{ "semi": false, /* wide */ "printWidth": 111 }',
    ".prettierrc.json5": "{ semi: false, printWidth: 111, }",
    ".prettierrc.toml": "semi = false\nprintWidth = 111\n",
    "package.json": '{ "prettier": { "semi": false, "printWidth": 111 } }',
    "prettier.config.js":
      'throw new Error("run");\nexport default { semi: false, printWidth: 111, plugins: ["x"] };',
    ".oxfmtrc.json": '{ "semi": false, "printWidth": 111 }',
    "biome.json":
      '{ "formatter": { "lineWidth": 111 }, "javascript": { "formatter": { "semicolons": "asNeeded" } } }',
  }))
    it(`are read from ${name}`, () => {
      const { semi, printWidth, singleQuote, plugins } = optionsFrom({ [name]: text });
      assert.deepEqual([semi, printWidth, singleQuote, plugins], [false, 111, false, undefined]);
    });

  it("follow overrides, on top of EditorConfig", () => {
    const files = {
      ".editorconfig":
        "root = true\n[*]\nindent_size = 8\nmax_line_length = 70\n[*.{ts,tsx}]\nindent_size = 3\n",
      ".prettierrc": {
        overrides: [{ files: "src/**/*.ts", excludeFiles: "b.ts", options: { printWidth: 60 } }],
      },
    };
    const widths = (name: string) => [
      optionsFrom(files, name).tabWidth,
      optionsFrom(files, name).printWidth,
    ];
    assert.deepEqual(["src/a.ts", "src/b.ts", "c.js"].map(widths), [
      [3, 60],
      [3, 70],
      [8, 70],
    ]);
  });

  for (const [what, files] of Object.entries({
    "a shared package": { ".prettierrc": '"@acme/prettier"' },
    "code that is worked out": { "prettier.config.js": 'module.exports = require("./base");' },
    "values of the wrong kind": {
      ".editorconfig": "[*]\nindent_size = wide\nmax_line_length = off",
    },
    "an ignored file": { ".prettierrc": "{}", ".prettierignore": "src" },
  }))
    it(`are left to the file's habits for ${what}`, () => assert.deepEqual(optionsFrom(files), {}));
});

describe("fixed code", () => {
  const OPTIONS = [
    {},
    {
      printWidth: 110,
      semi: false,
      singleQuote: true,
      useTabs: true,
      arrowParens: "avoid",
      trailingComma: "none",
      bracketSpacing: false,
    },
  ] as const;
  for (const [half, options] of OPTIONS.entries())
    it(`is accepted by Prettier with ${JSON.stringify(options)}`, async () => {
      const cases = readCases()
        .filter(({ wanted }) => wanted.length > 0)
        .filter((_, at) => at % 2 === half);
      const folder = new TemporaryFolder({
        ".prettierrc": options,
        ".looplessrc.json": { types: "off" },
        "package.json": { type: "module" },
      });
      const project = new Project({ root: folder.root });
      const unclean = [];
      for (const { name, text } of cases) {
        const settings = { ...options, filepath: name };
        folder.write({ [name]: await prettier.format(text, settings) });
        lintFile(project, folder.path(name), { fix: "unsafe" });
        if (!(await prettier.check(folder.read(name), settings))) unclean.push(name);
      }
      assert.deepEqual(unclean, []);
    });

  it("leaves code beside it as its author laid it out", () => {
    const lines = [
      "export const f = (xs) => g( 1,2,",
      "    [...xs].reduce((all, x) => all.concat([x, -x]), []),",
      "    {a : 1} );",
      "",
    ];
    assert.deepEqual(fixAll(lines.join("\n")).split("\n").toSpliced(1, 1), lines.toSpliced(1, 1));
  });
});
