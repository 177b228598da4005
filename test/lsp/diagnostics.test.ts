import assert from "node:assert/strict";
import { afterEach, describe, it } from "mocha";
import { DiagnosticSeverity, Range } from "vscode-languageserver";
import { SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { Editor, stopEditors } from "./editor.ts";
import { MIN_BY_HEAD, MIN_BY_LOOP } from "./samples.ts";

const TOP = Range.create(0, 0, 0, 0);

describe("language server: diagnostics", () => {
  afterEach(stopEditors);

  it("underlines the head of a loop as it is typed, and stops when it goes", async () => {
    const tab = await (await Editor.start()).open("a.js", "");
    assert.deepEqual(tab.diagnostics, []);

    await tab.change({ range: TOP, text: MIN_BY_LOOP });
    assert.deepEqual(tab.underlined, [MIN_BY_HEAD]);
    const { source, code, severity } = tab.diagnostics[0]!;
    assert.deepEqual(
      [source, code, severity],
      ["loopless", "min-by", DiagnosticSeverity.Information],
    );

    await tab.replace(MIN_BY_LOOP, "");
    assert.deepEqual(tab.diagnostics, []);
  });

  it("counts positions as the protocol does, after emoji and CRLF", async () => {
    const text = MIN_BY_LOOP.replace("for", "/* 🍋 */ for").replaceAll("\n", "\r\n");
    const tab = await (await Editor.start()).open("a.js", text);
    assert.deepEqual(tab.underlined, [MIN_BY_HEAD]);
  });

  it("takes the syntax from the language where the name gives none", async () => {
    const editor = await Editor.start();
    for (const name of ["untitled:Untitled-1", "bin/deploy"]) {
      assert.deepEqual((await editor.open(name, SAFE_CHUNK_LOOP, "typescript")).rules, ["chunk"]);
    }
    assert.deepEqual((await editor.open("notes.md", MIN_BY_LOOP, "markdown")).rules, []);
  });

  it("works with no folder and no capabilities", async () => {
    const editor = await Editor.start({}, { rootUri: null, capabilities: {} });
    assert.deepEqual((await editor.open("a.js", MIN_BY_LOOP)).rules, ["min-by"]);
    assert.deepEqual((await editor.open("untitled:1", MIN_BY_LOOP)).rules, ["min-by"]);
    assert.deepEqual(editor.registrations, []);
    assert.equal(await editor.stop(), 0);
  });

  it("obeys a suppression comment", async () => {
    const tab = await (await Editor.start()).open("a.js", MIN_BY_LOOP);
    await tab.replace("for (", "// loopless-disable-next-line min-by\n  for (");
    assert.deepEqual(tab.rules, []);
  });

  it("passes over what the command line passes over", async () => {
    const editor = await Editor.start({ ".gitignore": "build/\n" });
    for (const name of ["build/a.js", "node_modules/a/index.js", "a.min.js", "a.d.ts"]) {
      assert.deepEqual((await editor.open(name, MIN_BY_LOOP)).rules, [], name);
    }
  });

  it("takes a document's diagnostics down when it is closed", async () => {
    const editor = await Editor.start({ "a.js": MIN_BY_LOOP });
    const tab = await editor.open("a.js", MIN_BY_LOOP);
    await tab.close();
    await editor.until(() => editor.published.length === 2);
    assert.deepEqual(tab.diagnostics, []);
  });

  describe("while the code is broken", () => {
    it("moves a finding with the text, and adds no syntax error", async () => {
      const editor = await Editor.start();
      const tab = await editor.open("a.js", MIN_BY_LOOP);
      await tab.change({ range: TOP, text: "const half = (\n\n" });
      assert.deepEqual(tab.underlined, [MIN_BY_HEAD]);
      await tab.replace("best = offer;", "best = offer.;");
      assert.deepEqual(tab.underlined, [MIN_BY_HEAD]);
      assert.ok(editor.published.every(({ diagnostics }) => diagnostics.length === 1));
    });

    it("follows several changes in one message", async () => {
      const tab = await (await Editor.start()).open("a.js", MIN_BY_LOOP);
      await tab.change(
        { range: tab.rangeOf("return best;"), text: "return (" },
        { range: tab.rangeOf("  let best;\n"), text: "" },
      );
      assert.deepEqual(tab.underlined, [MIN_BY_HEAD]);
    });

    it("follows a client that sends the whole text", async () => {
      const second = MIN_BY_LOOP.replace("cheapest", "cheapestAgain");
      const tab = await (await Editor.start()).open("a.js", MIN_BY_LOOP + second);
      await tab.change({ text: `${MIN_BY_LOOP}const half = (\n${second}` });
      assert.deepEqual(tab.underlined, [MIN_BY_HEAD, MIN_BY_HEAD]);
    });

    it("drops a finding whose head is edited, until the code is whole again", async () => {
      const tab = await (await Editor.start()).open("a.ts", MIN_BY_LOOP + SAFE_CHUNK_LOOP);
      await tab.replace("of offers)", "of )");
      assert.deepEqual(tab.rules, ["chunk"]);
      await tab.replace("of )", "of offers)");
      assert.deepEqual(tab.rules, ["min-by", "chunk"]);
    });
  });
});
