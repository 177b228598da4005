import assert from "node:assert/strict";
import { afterEach, describe, it } from "mocha";
import { Editor, stopEditors } from "./editor.ts";

const BEST = "  const best = offers.reduce((a, b) => (a.price < b.price ? a : b));\n";
const component = (code: string): string => `<p>é {best}</p>\n<script>\n${code}</script>\n`;

describe("language server: components", () => {
  afterEach(stopEditors);

  for (const [name, language] of [
    ["a.svelte", "svelte"],
    ["a.svelte", "plaintext"],
    ["untitled:Untitled-1", "astro"],
  ] as const) {
    it(`finds, explains and fixes a loop in ${name} as ${language}`, async () => {
      const tab = await (await Editor.start()).open(name, component(BEST), language);
      assert.deepEqual(tab.diagnostics[0]!.range.start, tab.rangeOf("reduce").start);
      assert.match((await tab.hoverAt("reduce"))!.value, /minBy\(offers/);
      await tab.choose((await tab.actionsAt("reduce"))[0]!.title, "reduce");
      assert.match(tab.content.getText(), /^<p>é {best}<\/p>\n<script>\n {2}const best = minBy/);
      assert.match(tab.content.getText(), /\n {2}}\n<\/script>\n$/);
      assert.deepEqual(tab.rules, []);
    });
  }

  for (const [scope, directive] of Object.entries({ line: "disable-next-line", file: "disable" })) {
    it(`suppresses a finding for the ${scope}, inside the script`, async () => {
      const tab = await (await Editor.start()).open("a.svelte", component(BEST), "svelte");
      await tab.choose(`Suppress min-by for this ${scope}`, "reduce");
      assert.equal(tab.content.getText(), component(`  // loopless-${directive} min-by\n${BEST}`));
      assert.deepEqual(tab.rules, []);
    });
  }

  it("says that a script is never closed", async () => {
    const tab = await (await Editor.start()).open("a.vue", `\n<script>\n${BEST}`, "vue");
    const reason = "line 2 cannot be parsed: <script> is never closed";
    assert.deepEqual(await tab.status(), { state: "unparsed", reason });
  });

  it("lints the workspace's components", async () => {
    const editor = await Editor.start({
      "a.vue": `<script setup lang="ts">\n${BEST}</script>\n`,
      "b.svelte": component(BEST),
      "c.astro": `---\n${BEST}---\n`,
    });
    const summary = await editor.lintWorkspace();
    assert.deepEqual(summary, { files: 3, findings: 3, failures: 0, cancelled: false });
    assert.equal(editor.diagnostics("b.svelte")[0]!.range.start.line, 2);
  });
});
