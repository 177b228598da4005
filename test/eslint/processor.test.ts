import assert from "node:assert/strict";
import { ESLint, type Linter } from "eslint";
import plugin from "loopless/eslint-plugin";
import { describe, it } from "mocha";
import { MIN_BY_REDUCE, SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { TemporaryFolder, type Files } from "../support/temporary-folder.ts";
import { typescriptParser } from "./typescript-parser.ts";

const HELPERS = {
  ".looplessrc.json": { library: "./lists.js" },
  "lists.js": "export function minBy() {}",
};

/** Lints each .md and .vue file as one block with this name. */
async function messagesIn(files: Files, filename = "block.js"): Promise<Linter.LintMessage[]> {
  const processor: Linter.Processor = {
    preprocess: (text) => [{ text, filename }],
    postprocess: (lists) => lists.flat(),
    supportsAutofix: true,
  };
  const eslint = new ESLint({
    cwd: new TemporaryFolder(files).root,
    overrideConfigFile: true,
    overrideConfig: [
      { files: ["**/*.{md,vue}"], processor },
      { files: ["**/*.ts"], languageOptions: { parser: typescriptParser } },
      plugin.configs.recommended,
    ],
  });
  return (await eslint.lintFiles(".")).flatMap(({ messages }) => messages);
}

describe("the ESLint plugin under a processor", () => {
  for (const [file, block, specifier] of [
    ["guide.md", "block.js", "./lists.js"],
    ["docs/guide.md", "block.js", "../lists.js"],
    ["docs/guide.md", "src/deep/block.js", "../lists.js"],
  ] as const) {
    it(`imports ${specifier} in ${block} of ${file}`, async () => {
      const [message] = await messagesIn({ ...HELPERS, [file]: MIN_BY_REDUCE }, block);
      const [firstLine] = message?.suggestions?.[0]?.fix.text.split("\n") ?? [];
      assert.equal(firstLine, `import { minBy } from "${specifier}";`);
    });
  }

  it("takes the language from the block, and finds its types beside the file", async () => {
    const text = SAFE_CHUNK_LOOP.replace("rows: string[]", "rows: Rows");
    const [message] = await messagesIn(
      {
        "tsconfig.json": { compilerOptions: { strict: true, module: "preserve" } },
        "rows.ts": "export type Rows = string[];",
        "guide.md": `import type { Rows } from "./rows";\n${text}`,
      },
      "block.ts",
    );
    assert.match(message?.fix?.text ?? "", /chunk\(rows, 20\)/);
  });

  it("leaves out the blocks of an ignored file and of a component", async () => {
    const files = {
      ".looplessrc.json": { ignore: ["old.md"] },
      "old.md": MIN_BY_REDUCE,
      "App.vue": MIN_BY_REDUCE,
    };
    assert.deepEqual(await messagesIn(files), []);
  });
});
