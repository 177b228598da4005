import assert from "node:assert/strict";
import fc from "fast-check";
import { marked, type Token } from "marked";
import { afterEach, describe, it } from "mocha";
import { changedLines } from "../../server/src/lsp/hover/changed-lines.ts";
import { MARKDOWN } from "../../server/src/lsp/hover/markup.ts";
import { SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { Editor, stopEditors } from "./editor.ts";
import { LADDER_REDUCE, MIN_VALUE_SEED } from "./samples.ts";

const INERT = ["paragraph", "text", "escape", "space", "strong", "em", "code", "codespan"];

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

  it("gives what differs, the changed lines and the small print, and not the message", async () => {
    const tab = await (await Editor.start()).open("a.js", LADDER_REDUCE);
    const { kind, value } = (await tab.hoverAt("reduce"))!;
    assert.equal(kind, "markdown");
    assert.ok(!shownText(value).includes(String(tab.diagnostics[0]!.message)));
    const [verdict, lines, smallPrint, ...rest] = value.split("\n\n");
    assert.match(verdict!, /^\*\*Differs:\*\* a tie now picks the first; .*empty/);
    assert.doesNotMatch(verdict!, /array/);
    assert.match(
      lines!,
      /^```diff\n- return stops.* … 4 more lines\n\+ return minBy\(stops, .*\n```$/,
    );
    assert.match(smallPrint!, /^_Assumed: .*array.* In Ruby: min\\_by\. .*_$/);
    assert.match(shownText(smallPrint!), /keeps b if distances\[a] == null; .*; else b\.$/);
    assert.deepEqual(rest, []);
  });

  it("sets what is accepted, or only assumed, apart from what differs", async () => {
    const verdictWith = async (...accept: string[]) => {
      const editor = await Editor.start({ ".looplessrc.json": { accept } });
      const tab = await editor.open("a.js", LADDER_REDUCE);
      return (await tab.hoverAt("reduce"))!.value.split("\n")[0]!;
    };
    const differences = ["ties", "empty", "missing-key", "key-type"];
    assert.match(await verdictWith("ties"), /^\*\*Differs:\*\* an empty.* Accepted: a tie/);
    assert.match(
      await verdictWith(...differences),
      /^\*\*Safe if this holds:\*\* stops has to be an array/,
    );
    assert.match(
      await verdictWith(...differences, "not-array"),
      /^\*\*Safe\.\*\* Accepted: a tie.*an array/,
    );
  });

  it("says why a rewrite has no fix", async () => {
    const editor = await Editor.start();
    const text = SAFE_CHUNK_LOOP.replace("for (", "// eslint-disable-next-line no-plusplus\nfor (");
    const { value } = (await (await editor.open("a.ts", text)).hoverAt("for ("))!;
    assert.match(shownText(value), /No fix:.* a comment for another tool/);
  });

  it("shows that a call goes on in a line that does not change", () => {
    const preview = [
      { kind: "added", text: "return groupBy(" },
      { kind: "added", text: "  rows," },
      { kind: "context", text: ");" },
    ] as const;
    assert.equal(changedLines(preview, 6).length, 3);
  });

  it("shows old lines only as far as the new ones leave room", () => {
    const linesOf = (signs: string) =>
      changedLines(
        [...signs].map((sign, index) => ({
          kind: sign === "-" ? "removed" : sign === "+" ? "added" : "kept",
          text: `  line${index}`,
        })),
        4,
      ).join("|");
    assert.equal(linesOf(" --+ "), "- line1|- line2|+ line3");
    assert.equal(linesOf("-+  -"), "- line0|+ line1|  …|- line4");
    assert.equal(linesOf("-+ -----"), "- line0  … 5 more lines|+ line1");
    assert.equal(linesOf("-----+"), "- line0  … 4 more lines|+ line5");
    assert.equal(linesOf("--++ +"), "+ line2|+ line3|  …|+ line5");
  });

  it("tells a safe rewrite from a repair", async () => {
    const tab = await (await Editor.start()).open("a.ts", SAFE_CHUNK_LOOP + MIN_VALUE_SEED);
    assert.match((await tab.hoverAt("for (let"))!.value, /^\*\*Safe:\*\* it behaves the same/);
    const repair = (await tab.hoverAt("for (const"))!.value;
    assert.match(repair, /^\*\*Repair:\*\* it changes what the code does[^]*-Infinity/);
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
    assert.match(value, /^Differs: [^]*=> distances\[stop]/);
    assert.doesNotMatch(value, /[`*\\]/);
  });

  it("keeps the user's text as text", async () => {
    const editor = await Editor.start();
    for (const key of ['"[a](command:b)"', '"<img src=x>"', '"```"', "`*a*`", '"www.a.test"']) {
      const code = LADDER_REDUCE.replace(/distances\[(\w)]/g, (_, name) => `${name}[${key}]`);
      const tab = await editor.open("a.js", code);
      const { value } = (await tab.hoverAt("reduce"))!;
      assertInert(value);
      assert.ok(shownText(value).includes(`=> stop[${key}]`), value);
      assert.ok(shownText(value).includes(`if a[${key}] == null`), value);
      await tab.close();
    }
  });

  it("shows any mix of Markdown's syntax unchanged", () => {
    const pieces = [..."`*_~[]()<>!#|\\&$a", "```", "&amp;", "http://a.test", "a@b.test", "<b>"];
    const texts = fc.string({ unit: fc.constantFrom(...pieces), minLength: 1 });
    const { text, code, codeBlock, quiet } = MARKDOWN;
    fc.assert(
      fc.property(texts, (user) => {
        const markdown = `See ${text(user)} ${code(user)}\n\n${codeBlock(`a\n${user}\nb`, "js")}`;
        assertInert(markdown);
        assert.equal(shownText(markdown), `See ${user} ${user}a\n${user}\nb`);
        assert.equal(shownText(quiet(text(`See ${user}.`))), `See ${user}.`);
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});
