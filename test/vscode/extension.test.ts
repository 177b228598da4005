import assert from "node:assert/strict";
import { afterEach, describe, it } from "mocha";
import { commands, DiagnosticSeverity, Selection, window, workspace } from "vscode";
import type { LintSummary } from "../../server/src/lsp/protocol.ts";
import { MIN_BY_HEAD, MIN_BY_LOOP } from "../lsp/samples.ts";
import {
  append,
  discardEditors,
  fileUri,
  findingsIn,
  firstFinding,
  open,
  quickFixes,
  ruleOf,
  until,
} from "./editor.ts";

describe("the extension in VS Code", () => {
  afterEach(discardEditors);

  it("underlines a loop's head as it is typed", async () => {
    const editor = await open("src/draft.js");
    const { document } = editor;
    assert.deepEqual(findingsIn(document.uri), []);

    for (const line of MIN_BY_LOOP.split(/(?<=\n)/)) await append(editor, line);

    const finding = await firstFinding(document.uri);
    assert.equal(ruleOf(finding), "min-by");
    assert.equal(finding.severity, DiagnosticSeverity.Information);
    assert.equal(document.getText(finding.range), MIN_BY_HEAD);
  });

  it("points out a suppression that names no rule", async () => {
    const content = "// loopless-disable-next-line minby\nstart();\n";
    const document = await workspace.openTextDocument({ language: "javascript", content });
    await window.showTextDocument(document);
    const notice = await firstFinding(document.uri);
    assert.equal(notice.severity, DiagnosticSeverity.Warning);
    assert.match(notice.message, /did you mean "min-by"/);
  });

  it("checks an untitled document", async () => {
    const untitled = { language: "typescript", content: MIN_BY_LOOP };
    const { document } = await window.showTextDocument(await workspace.openTextDocument(untitled));
    assert.equal(ruleOf(await firstFinding(document.uri)), "min-by");
  });

  it("applies a quick fix, and takes it back in one undo", async () => {
    const editor = await open("src/cheapest.ts");
    const { document } = editor;
    const original = document.getText();
    const finding = await firstFinding(document.uri);
    const [fix] = await quickFixes(document.uri, finding);
    assert.match(fix?.title ?? "", /minBy/);

    editor.selection = new Selection(finding.range.start, finding.range.start);
    await commands.executeCommand("editor.action.codeAction", { kind: "quickfix", apply: "first" });
    await until("the rewrite", () => /minBy\(\s*offers/.test(document.getText()));
    await until("the finding to go", () => findingsIn(document.uri).length === 0);

    await commands.executeCommand("undo");
    await until("the undo", () => !/minBy\(\s*offers/.test(document.getText()));
    assert.equal(document.getText(), original);
    await firstFinding(document.uri);
  });

  it("follows a change of settings", async () => {
    const { document } = await open("src/cheapest.ts");
    await firstFinding(document.uri);
    const settings = workspace.getConfiguration("loopless");
    try {
      await settings.update("rules", { "min-by": "error" });
      await until(
        "the new level",
        () => findingsIn(document.uri)[0]?.severity === DiagnosticSeverity.Error,
      );
    } finally {
      await settings.update("rules", undefined);
    }
  });

  it("can be turned off, and on again", async () => {
    const { document } = await open("src/cheapest.ts");
    await firstFinding(document.uri);
    const settings = workspace.getConfiguration("loopless");
    try {
      await settings.update("enable", false);
      await until("the finding to go", () => findingsIn(document.uri).length === 0);
    } finally {
      await settings.update("enable", undefined);
    }
    await firstFinding(document.uri);
  });

  it("fills the Problems panel for unopened files", async () => {
    const unopened = fileUri("src/unopened.js");
    assert.deepEqual(findingsIn(unopened), []);

    const summary = await commands.executeCommand<LintSummary>("loopless.lintWorkspace");

    assert.deepEqual(summary, { files: 4, findings: 2, failures: 0, cancelled: false });
    assert.equal(ruleOf(await firstFinding(unopened)), "chunk");
    assert.deepEqual(findingsIn(fileUri("src/suppressed.ts")), []);
    assert.ok(!workspace.textDocuments.some(({ uri }) => uri.path === unopened.path));
  });
});
