import assert from "node:assert/strict";
import { after, afterEach, describe, it } from "mocha";
import { commands, type Hover, type MarkdownString, workspace } from "vscode";
import { LADDER_REDUCE, NESTED_CHUNK_LOOPS } from "../lsp/samples.ts";
import { SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { append, discardEditors, findingsIn, firstFinding, open } from "./editor.ts";
import { quickFixes, remove, until, write } from "./editor.ts";

const BOTH_PASSES = /chunk\(rows, 20\)[^]*chunk\(columns, 5\)/;

async function openNew(name: string, text: string) {
  const uri = await write(`actions/${name}`, text);
  const editor = await open(`actions/${name}`);
  return { uri, editor, document: editor.document, finding: await firstFinding(uri) };
}

describe("actions in VS Code", () => {
  afterEach(discardEditors);
  after(() => remove("actions"));

  it("explains a finding on hover", async () => {
    const { uri, finding } = await openNew("hover.js", LADDER_REDUCE);
    const command = "vscode.executeHoverProvider";
    const hovers = await commands.executeCommand<Hover[]>(command, uri, finding.range.start);
    const parts = hovers.flatMap(({ contents }) => contents as MarkdownString[]);
    const ours = parts.find(({ value }) => value.includes("In Ruby"));
    assert.match(ours?.value ?? "", /^\*\*Differs:[^]*minBy\(stops[^]*else b/);
    assert.ok(!ours?.isTrusted && !ours?.supportHtml);
  });

  it("suppresses a finding for its line", async () => {
    const { uri, document, finding } = await openNew("suppress.js", LADDER_REDUCE);
    const resolved = await quickFixes(uri, finding);
    const action = resolved.find(({ title }) => title === "Suppress min-by for this line");
    assert.ok(await workspace.applyEdit(action!.edit!));
    await until("the finding to go", () => findingsIn(uri).length === 0);
    assert.equal(document.lineAt(1).text, "  // loopless-disable-next-line min-by");
  });

  it("applies the safe rewrites on save", async () => {
    const { uri, editor, document } = await openNew("save.ts", NESTED_CHUNK_LOOPS);
    const settings = workspace.getConfiguration("editor");
    try {
      await settings.update("codeActionsOnSave", { "source.fixAll.loopless": "explicit" });
      await append(editor, LADDER_REDUCE);
      await commands.executeCommand("workbench.action.files.save");
      const saved = Buffer.from(await workspace.fs.readFile(uri)).toString();
      assert.match(saved, BOTH_PASSES);
      assert.ok(saved.includes(LADDER_REDUCE) && !document.isDirty);
    } finally {
      await settings.update("codeActionsOnSave", undefined);
    }
  });

  it("fixes all of the active file, in one undo step", async () => {
    const { document } = await openNew("all.ts", NESTED_CHUNK_LOOPS);
    assert.deepEqual(await commands.executeCommand("loopless.fixAll"), { fixed: 2, remaining: 0 });
    assert.match(document.getText(), BOTH_PASSES);
    await commands.executeCommand("undo");
    await until("the undo", () => document.getText() === NESTED_CHUNK_LOOPS);
  });

  it("fixes a loop in a .vue file", async () => {
    const markup = "<template>\n  <p>{{ pages([]) }} é</p>\n</template>\n\n";
    const text = `${markup}<script lang="ts">\n${SAFE_CHUNK_LOOP}</script>\n`;
    const { uri, document, finding } = await openNew("Pages.vue", text);
    assert.match(document.getText(finding.range), /^for \(/);
    const action = (await quickFixes(uri, finding)).find(({ title }) => /^Use chunk/.test(title));
    assert.ok(await workspace.applyEdit(action!.edit!));
    await until("the finding to go", () => findingsIn(uri).length === 0);
    assert.ok(document.getText().startsWith(markup));
    assert.match(document.getText(), /chunk\(rows, 20\)[^]*function chunk[^]*\n<\/script>\n$/);
  });

  it("restarts the server, and goes on working", async () => {
    const { uri, editor } = await openNew("restart.ts", LADDER_REDUCE);
    await commands.executeCommand("loopless.restart");
    await append(editor, NESTED_CHUNK_LOOPS);
    await until("the new findings", () => findingsIn(uri).length === 3);
    assert.deepEqual(await commands.executeCommand("loopless.fixAll"), { fixed: 2, remaining: 1 });
  });
});
