import assert from "node:assert/strict";
import { after, afterEach, describe, it } from "mocha";
import { commands, type CompletionList, languages } from "vscode";
import { discardEditors, open, remove, until, write } from "./editor.ts";

describe("the configuration's schema in VS Code", () => {
  afterEach(discardEditors);
  after(() => remove("schema"));

  it("underlines an unknown rule in .looplessrc.json, and allows comments", async () => {
    const text = '// Ours.\n{ "rules": { "zip": "off", "minby": "off" } }';
    const uri = await write("schema/.looplessrc.json", text);
    const { document } = await open("schema/.looplessrc.json");
    await until("a problem", () => languages.getDiagnostics(uri).length > 0);
    const underlined = languages.getDiagnostics(uri).map(({ range }) => document.getText(range));
    assert.deepEqual(underlined, ['"minby"']);
  });

  // VS Code validates no package.json while it cannot download its own schema, but still completes.
  it("completes rule ids in package.json", async () => {
    const text = '{ "loopless": { "rules": {} } }';
    const uri = await write("schema/package.json", text);
    const { document } = await open("schema/package.json");
    const position = document.positionAt(text.indexOf("}"));
    const command = "vscode.executeCompletionItemProvider";
    const { items } = await commands.executeCommand<CompletionList>(command, uri, position);
    assert.ok(items.some(({ label }) => label === "min-by"));
  });
});
