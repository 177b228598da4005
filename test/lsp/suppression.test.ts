import assert from "node:assert/strict";
import { after, before, describe, it } from "mocha";
import { Editor, stopEditors } from "./editor.ts";

const REDUCE = "offers.reduce((a, b) => (a.price < b.price ? a : b))";
const BEST = `const best = ${REDUCE};\n`;
const NEXT_LINE = "loopless-disable-next-line min-by";

/** `«…»` marks what the action adds. */
const FOR_LINE: Record<string, string> = {
  "follows the indentation": `function f() {\n«\t// ${NEXT_LINE}\n»\treturn ${REDUCE};\n}\n`,
  "follows CRLF": `start();\r\n«// ${NEXT_LINE}\r\n»const best = ${REDUCE};\r\n`,
  "goes on the first line": `«// ${NEXT_LINE}\n»${BEST}`,
  "goes below a shebang": `#!/usr/bin/env node\n«// ${NEXT_LINE}\n»${BEST}`,
  "joins a directive, before its reason": `// loopless-disable-next-line zip«, min-by» -- fast\n${BEST}`,
  "joins a block directive": `/* loopless-disable-next-line zip, sum«, min-by» */\n${BEST}`,
  "joins a directive on the line": `const best = ${REDUCE}; // loopless-disable-line zip«, min-by»\n`,
  "is a JSX comment among children": `show(\n  <p>\n«    {/* ${NEXT_LINE} */}\n»    {${REDUCE}}\n  </p>,\n);\n`,
  "is a plain comment among attributes": `show(\n  <p\n«    // ${NEXT_LINE}\n»    title={${REDUCE}}\n  />,\n);\n`,
  "does not part two lines of JSX text": `«// ${NEXT_LINE}\n»show(<p>The\n  best is {${REDUCE}}</p>);\n`,
  "stays out of a template": `«// ${NEXT_LINE}\n»show(\`Best:\n  \${${REDUCE}}\`);\n`,
  "leaves another tool's comment next to its line": `// eslint-disable-next-line\nconst best = ${REDUCE};« // loopless-disable-line min-by»\n`,
  "goes in the line where there is no other room": `// @ts-expect-error\nconst best = ${REDUCE.replace(".", ".«/* loopless-disable-line min-by */ »")}; // why\n`,
};

const DISABLE = "// loopless-disable min-by\n";
const FOR_FILE: Record<string, string> = {
  "goes at the top": `«${DISABLE}»"use client";\n${BEST}`,
  "goes below a shebang": `#!/usr/bin/env node\n«${DISABLE}»${BEST}`,
  "goes below a header": `/* Copyright */\n«${DISABLE}»\n${BEST}`,
  "goes below a pragma": `/** @jest-environment jsdom */\n«${DISABLE}»${BEST}`,
  "goes above the first declaration's own comment": `«${DISABLE}»/** The best. */\n${BEST}`,
  "joins a directive": `// loopless-disable zip«, min-by» -- generated\n${BEST}`,
  "outlasts a later enable": `«${DISABLE}»start();\n// loopless-disable\nrun();\n// loopless-enable\n«${DISABLE}»${BEST}`,
};

describe("language server: suppressing a finding", () => {
  let editor: Editor;
  before(async () => void (editor = await Editor.start()));
  after(stopEditors);

  for (const [scope, cases] of Object.entries({ line: FOR_LINE, file: FOR_FILE })) {
    for (const [title, marked] of Object.entries(cases)) {
      it(`for the ${scope}, ${title}`, async () => {
        const tab = await editor.open(`${scope}/${title}.jsx`, marked.replace(/«[^»]*»/g, ""));
        await tab.choose(`Suppress min-by for this ${scope}`, "reduce");
        assert.equal(tab.content.getText(), marked.replace(/[«»]/g, ""));
        // The comments that were there already suppress nothing, and are pointed out.
        assert.deepEqual(
          tab.rules.filter((code) => code !== "suppression"),
          [],
        );
        assert.equal((await tab.status())?.state, "checked");
      });
    }
  }

  it("for the line, leaves the other findings", async () => {
    const tab = await editor.open("two.js", `${BEST}const again = ${REDUCE};\n`);
    await tab.choose("Suppress min-by for this line", "const best");
    assert.deepEqual(tab.rules, ["min-by"]);
  });
});

describe("language server: a suppression that does nothing", () => {
  let editor: Editor;
  before(async () => void (editor = await Editor.start()));
  after(stopEditors);
  const said = (name: string) =>
    editor
      .diagnostics(name)
      .map(({ code, severity, message, range }) => [code, severity, message, range.start.line]);

  it("is pointed out if it names no rule, until that is mended", async () => {
    const tab = await editor.open("misspelt.js", `// loopless-disable-next-line minby\n${BEST}`);
    assert.deepEqual(tab.rules, ["min-by", "suppression"]);
    assert.deepEqual(said("misspelt.js")[1], [
      "suppression",
      2,
      'Unknown rule "minby" suppresses nothing; did you mean "min-by"?',
      0,
    ]);
    await tab.replace("minby", "min-by");
    assert.deepEqual(tab.rules, []);
  });

  it("is pointed out once its loop has gone, and is no finding", async () => {
    const tab = await editor.open("idle.js", `start();\n// ${NEXT_LINE}\n${BEST}`);
    assert.deepEqual(tab.rules, []);
    await tab.replace(REDUCE, "cheapest(offers)");
    assert.deepEqual(said("idle.js"), [["suppression", 3, "This comment suppresses nothing.", 1]]);
    const status = await tab.status();
    assert.equal(status?.state === "checked" && status.findings, 0);
  });

  for (const [title, before, after] of [
    [
      "Change to min-by",
      `// loopless-disable-next-line loopless/min-by\n${BEST}`,
      `// ${NEXT_LINE}\n${BEST}`,
    ],
    [
      "Change to loopless-disable-next-line",
      `// loopless-ignore min-by\n${BEST}`,
      `// ${NEXT_LINE}\n${BEST}`,
    ],
    [
      "Remove zip from this comment",
      `// loopless-disable-next-line zip, min-by\n${BEST}`,
      `// ${NEXT_LINE}\n${BEST}`,
    ],
    [
      "Remove sum from this comment",
      `// ${NEXT_LINE}, sum -- fast\n${BEST}`,
      `// ${NEXT_LINE} -- fast\n${BEST}`,
    ],
    ["Remove this comment", `a();\r\n  // ${NEXT_LINE}\r\nb();\r\n`, "a();\r\nb();\r\n"],
    ["Remove this comment", "a(); // loopless-disable-line\nb();\n", "a();\nb();\n"],
    ["Remove this comment", "void/* loopless-disable-line */a();\n", "void a();\n"],
  ] as const)
    it(`has the quick fix "${title}" in ${JSON.stringify(before.slice(0, 30))}`, async () => {
      const tab = await editor.open(`mend/${title} ${before.length}.js`, before);
      await tab.choose(title, "loopless");
      assert.equal(tab.content.getText(), after);
      assert.deepEqual(tab.rules, []);
    });

  it("is pointed out once for a reason without its dashes", async () => {
    const tab = await editor.open("reason.js", `// ${NEXT_LINE} as it is faster\n${BEST}`);
    assert.deepEqual(tab.rules, ["suppression"]);
  });

  it("stays with its comment while the code does not parse", async () => {
    const tab = await editor.open("broken.js", `// loopless-disable-line zip\n${BEST}`);
    await tab.replace("// loopless", "start(\n// loopless");
    assert.deepEqual(said("broken.js").at(-1), [
      "suppression",
      3,
      "This comment suppresses nothing.",
      1,
    ]);
  });
});
