import assert from "node:assert/strict";
import fc from "fast-check";
import { marked, type Token } from "marked";
import { afterEach, describe, it } from "mocha";
import { MARKDOWN } from "../../server/src/lsp/hover/markup.ts";
import { SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { Editor, stopEditors } from "./editor.ts";
import { LADDER_REDUCE, MIN_VALUE_SEED } from "./samples.ts";

const INERT = ["paragraph", "text", "escape", "space", "list", "list_item", "code", "codespan"];

/** As VS Code reads it: its hovers are rendered by marked. */
function tokensOf(markdown: string): Token[] {
  const tokens: Token[] = [];
  void marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token));
  return tokens;
}

function shownText(markdown: string): string {
  return tokensOf(markdown)
    .map((token) => ("text" in token && !("tokens" in token) ? token.text : ""))
    .join("");
}

function assertInert(markdown: string): void {
  const active = tokensOf(markdown).filter(({ type }) => !INERT.includes(type));
  assert.deepEqual(active, []);
}

describe("language server: hover", () => {
  afterEach(stopEditors);

  it("gives the sentence, the ladder, the rewrite, the caveats and the Ruby name", async () => {
    const tab = await (await Editor.start()).open("a.js", LADDER_REDUCE);
    const { kind, value } = (await tab.hoverAt("reduce"))!;
    assert.equal(kind, "markdown");
    assert.ok(shownText(value).startsWith(String(tab.diagnostics[0]!.message)));
    assert.match(value, /- if `distances\[a] == null`, it keeps `b`\n/);
    assert.match(value, /- otherwise it keeps `b`\n/);
    assert.match(value, /```diff\n- return stops[^]*\n\+ return minBy\(stops, .*\n```/);
    assert.match(value, /- `ties`: a tie now picks the first/);
    assert.match(value, /In Ruby: `min_by`$/);
  });

  it("tells a safe rewrite from a repair", async () => {
    const tab = await (await Editor.start()).open("a.ts", SAFE_CHUNK_LOOP + MIN_VALUE_SEED);
    assert.match((await tab.hoverAt("for (let"))!.value, /Safe: it behaves the same/);
    const repair = (await tab.hoverAt("for (const"))!.value;
    assert.match(repair, /Repaired, which changes what it does:[^]*-Infinity/);
    assert.doesNotMatch(repair, /Safe/);
  });

  it("says nothing away from a finding's head", async () => {
    const tab = await (await Editor.start()).open("a.js", LADDER_REDUCE);
    assert.equal(await tab.hoverAt("export"), undefined);
    assert.equal(await tab.hoverAt("return b"), undefined);
  });

  it("cuts a long rewrite short", async () => {
    const body = "  await send(rows[i - 1], rows[i]);\n".repeat(40);
    const loop = `for (let i = 1; i < rows.length; i++) {\n${body}}\n`;
    const tab = await (await Editor.start()).open("a.js", `const rows = [...load()];\n${loop}`);
    assert.match((await tab.hoverAt("for ("))!.value, /… \d+ more lines/);
  });

  it("writes plain text for a client without Markdown", async () => {
    const tab = await (await Editor.start({}, { capabilities: {} })).open("a.js", LADDER_REDUCE);
    const { kind, value } = (await tab.hoverAt("reduce"))!;
    assert.equal(kind, "plaintext");
    assert.match(value, /smallest distances\[stop]/);
    assert.doesNotMatch(value, /[`\\]/);
  });

  it("keeps the user's text as text", async () => {
    const editor = await Editor.start();
    for (const key of ['"[a](command:b)"', '"<img src=x>"', '"```"', "`*a*`", '"www.a.test"']) {
      const code = LADDER_REDUCE.replace(/distances\[(\w)]/g, (_, name) => `${name}[${key}]`);
      const tab = await editor.open("a.js", code);
      const { value } = (await tab.hoverAt("reduce"))!;
      assertInert(value);
      assert.ok(shownText(value).includes(`smallest stop[${key}]`), value);
      assert.ok(shownText(value).includes(`if a[${key}] == null`), value);
      await tab.close();
    }
  });

  it("shows any mix of Markdown's syntax unchanged", () => {
    const pieces = [..."`*_~[]()<>!#|\\&$a", "```", "&amp;", "http://a.test", "a@b.test", "<b>"];
    const texts = fc.string({ unit: fc.constantFrom(...pieces), minLength: 1 });
    const { text, code, codeBlock } = MARKDOWN;
    fc.assert(
      fc.property(texts, (user) => {
        const markdown = `See ${text(user)} ${code(user)}\n\n${codeBlock(`a\n${user}\nb`, "js")}`;
        assertInert(markdown);
        assert.equal(shownText(markdown), `See ${user} ${user}a\n${user}\nb`);
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});
