import assert from "node:assert/strict";
import { after, afterEach, describe, it } from "mocha";
import { commands, workspace, type Uri } from "vscode";
import { LADDER_REDUCE, NESTED_CHUNK_LOOPS } from "../lsp/samples.ts";
import { append, discardEditors, findingsIn, firstFinding, open } from "./editor.ts";
import { quickFixes, read, remove, until, write } from "./editor.ts";

async function openNew(name: string, text: string): Promise<Uri> {
  const uri = await write(`configuring/${name}`, text);
  await open(`configuring/${name}`);
  return uri;
}

async function choose(uri: Uri, title: string): Promise<void> {
  const actions = await quickFixes(uri, await firstFinding(uri));
  const command = actions.find((action) => action.title === title)?.command;
  assert.ok(command, `"${title}" is not among ${actions.map((action) => action.title)}`);
  await commands.executeCommand(command.command, ...(command.arguments ?? []));
}

describe("the light bulb's commands in VS Code", () => {
  afterEach(discardEditors);
  after(() => remove("configuring"));

  it("fixes all", async () => {
    const uri = await openNew("all.ts", NESTED_CHUNK_LOOPS);
    await choose(uri, "Fix all in this file (safe rewrites only)");
    const document = await workspace.openTextDocument(uri);
    assert.match(document.getText(), /chunk\(rows, 20\)[^]*chunk\(columns, 5\)/);
  });

  it("edits the settings where no file applies", async () => {
    const uri = await openNew("plain.js", LADDER_REDUCE);
    const settings = () => workspace.getConfiguration("loopless", uri);
    try {
      await choose(uri, 'Accept the caveat "ties" in workspace settings');
      await choose(uri, "Turn off min-by in workspace settings");
      await until("the finding to go", () => findingsIn(uri).length === 0);
      assert.deepEqual(JSON.parse(await read(".vscode/settings.json")), {
        "loopless.accept": ["ties"],
        "loopless.rules": { "min-by": "off" },
      });
    } finally {
      await settings().update("accept", undefined);
      await settings().update("rules", undefined);
    }
    await firstFinding(uri);
  });

  it("edits and saves the file that applies, with its comments", async () => {
    await write("configuring/own/.looplessrc.json", '{\n  "accept": [] // None.\n}\n');
    const uri = await openNew("own/a.js", LADDER_REDUCE);
    await choose(uri, "Turn off min-by in .looplessrc.json");
    await until("the finding to go", () => findingsIn(uri).length === 0);
    assert.equal(
      await read("configuring/own/.looplessrc.json"),
      '{\n  "accept": [], // None.\n  "rules": { "min-by": "off" }\n}\n',
    );
  });

  it("leaves a file with unsaved changes for the user to save", async () => {
    await write("configuring/unsaved/.looplessrc.json", "{}\n");
    const editor = await open("configuring/unsaved/.looplessrc.json");
    await append(editor, "// Mine.\n");
    const uri = await openNew("unsaved/a.js", LADDER_REDUCE);
    await choose(uri, 'Accept the caveat "empty" in .looplessrc.json');
    assert.equal(editor.document.getText(), '{ "accept": ["empty"] }\n// Mine.\n');
    assert.equal(await read("configuring/unsaved/.looplessrc.json"), "{}\n");
  });
});
