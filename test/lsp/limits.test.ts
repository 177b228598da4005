import assert from "node:assert/strict";
import { afterEach, describe, it } from "mocha";
import { DidOpenTextDocumentNotification } from "vscode-languageserver/node";
import { LONG_TEXT } from "../../server/src/lsp/analysis/long-texts.ts";
import { FIX_ALL, type FixSummary } from "../../server/src/lsp/protocol.ts";
import { MAX_FILE_BYTES } from "../../server/src/project/files/limits.ts";
import { NESTED, withNesting } from "../project/nested-code.ts";
import { MIN_BY_REDUCE, SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { Editor, stopEditors, textEditsOf } from "./editor.ts";

const FILLER = "f(1);\n".repeat(LONG_TEXT / 5);

describe("the server's limits", () => {
  afterEach(stopEditors);

  it("checks 500 levels of every kind of nesting", async () => {
    const editor = await Editor.start();
    for (const kind of Object.keys(NESTED)) {
      const tab = await editor.open(`${kind}.tsx`, withNesting(MIN_BY_REDUCE, kind, 500));
      assert.ok(tab.rules.includes("min-by"), kind);
    }
    assert.doesNotMatch(editor.logged.join("\n"), /failed|cannot/);
  });

  it("outlives far deeper nesting, in open and saved files", async () => {
    const editor = await Editor.start({
      "deep.js": withNesting(MIN_BY_REDUCE, "arrays", 20_000),
      "fine.js": MIN_BY_REDUCE,
    });
    for (const kind of ["arrays", "negations", "arrows", "else-ifs", "members", "sums"]) {
      const tab = await editor.open(`${kind}.js`, withNesting(MIN_BY_REDUCE, kind, 100_000));
      assert.match(JSON.stringify(await tab.status()), /nested too deeply/, kind);
      await tab.close();
    }
    await editor.lintWorkspace();
    assert.deepEqual(editor.rules("fine.js"), ["min-by"]);
    assert.ok(editor.logged.some((line) => /deep\.js.*nested too deeply/.test(line)));
  });

  it("checks another document while it is busy with a huge one", async () => {
    const editor = await Editor.start();
    const uri = editor.uri("huge.js");
    await editor.connection.sendNotification(DidOpenTextDocumentNotification.type, {
      textDocument: {
        uri,
        languageId: "javascript",
        version: 1,
        text: FILLER.repeat(8) + MIN_BY_REDUCE,
      },
    });
    await editor.open("small.js", MIN_BY_REDUCE);
    assert.deepEqual(editor.rules("huge.js"), []);
    await editor.until(() => editor.rules("huge.js").length > 0);
  });

  it("gives a long document its quick fixes, for its latest text", async () => {
    const editor = await Editor.start();
    const tab = await editor.open("a.ts", FILLER + MIN_BY_REDUCE);
    await tab.send({ text: FILLER + MIN_BY_REDUCE + MIN_BY_REDUCE });
    await tab.change({ text: FILLER + SAFE_CHUNK_LOOP });
    assert.deepEqual(tab.rules, ["chunk"]);
    await tab.choose("Use chunk, adding a helper", "for (");
    assert.ok(tab.content.getText().includes("chunk(rows, 20)"));
  });

  it("fixes all in a long document, and lints a long saved file", async () => {
    const editor = await Editor.start({ "saved.js": FILLER + MIN_BY_REDUCE });
    const { uri } = await editor.open("a.ts", FILLER + SAFE_CHUNK_LOOP);
    assert.deepEqual(await editor.execute<FixSummary>(FIX_ALL, { uri }), {
      fixed: 1,
      remaining: 0,
    });
    assert.match(JSON.stringify(textEditsOf(editor.appliedEdits[0])), /chunk\(rows, 20\)/);
    await editor.lintWorkspace();
    assert.deepEqual(editor.rules("saved.js"), ["min-by"]);
  });

  it("refuses a document over the limit", async () => {
    const editor = await Editor.start();
    const tab = await editor.open("a.js", MIN_BY_REDUCE + "\n".repeat(MAX_FILE_BYTES));
    assert.match(JSON.stringify(await tab.status()), /over the limit of 16 MB/);
  });
});
