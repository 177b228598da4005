import assert from "node:assert/strict";
import { afterEach, describe, it } from "mocha";
import * as lsp from "vscode-languageserver";
import { MIN_BY_REDUCE } from "../support/loops.ts";
import { Editor, stopEditors, type Tab } from "./editor.ts";
import { MIN_BY_LOOP } from "./samples.ts";

const MIN_BY_OFF = { rules: { "min-by": "off" } };

function announceSettings(editor: Editor, tab: Tab, settings: object | null): Promise<void> {
  const { type } = lsp.DidChangeConfigurationNotification;
  return tab.checkedAfter(() => editor.connection.sendNotification(type, { settings }));
}

describe("language server: settings and configuration", () => {
  afterEach(stopEditors);

  it("maps each level to a severity, as the settings change", async () => {
    const editor = await Editor.start();
    const tab = await editor.open("a.js", MIN_BY_LOOP);
    const severities = [];
    for (const level of ["error", "warn", "info", "hint", "off"]) {
      editor.settings = { rules: { "min-by": level } };
      await announceSettings(editor, tab, null);
      severities.push(tab.diagnostics[0]?.severity);
    }
    assert.deepEqual(severities, [1, 2, 3, 4, undefined]);
  });

  it("follows library, accept and ignore", async () => {
    const dependencies = { "es-toolkit": "^1.54.0", "lodash-es": "^4.17.21" };
    const editor = await Editor.start({ "package.json": { type: "module", dependencies } });
    const accept = ["ties", "empty", "missing-key", "key-type", "not-array"];
    editor.settings = { library: "lodash-es", accept, ignore: ["legacy/"], trace: {} };

    const [action] = await (await editor.open("a.js", MIN_BY_REDUCE)).actionsAt("reduce");
    assert.match(JSON.stringify(action?.edit), /lodash-es/);
    assert.equal(action?.isPreferred, true);
    assert.deepEqual((await editor.open("legacy/a.js", MIN_BY_REDUCE)).rules, []);
  });

  it("takes settings from a client that cannot be asked for them", async () => {
    const initializationOptions = { loopless: MIN_BY_OFF };
    const editor = await Editor.start({}, { capabilities: {}, initializationOptions });
    const tab = await editor.open("a.js", MIN_BY_LOOP);
    assert.deepEqual(tab.rules, []);
    await announceSettings(editor, tab, { loopless: {} });
    assert.deepEqual(tab.rules, ["min-by"]);
  });

  it("prefers a configuration file to the settings", async () => {
    const editor = await Editor.start({ "app/.looplessrc.json": {} });
    editor.settings = MIN_BY_OFF;
    assert.deepEqual((await editor.open("app/a.js", MIN_BY_LOOP)).rules, ["min-by"]);
    assert.deepEqual((await editor.open("a.js", MIN_BY_LOOP)).rules, []);
  });

  it("names a wrong setting, and goes on with the defaults", async () => {
    const editor = await Editor.start();
    editor.settings = { rules: { minby: "off" } };
    assert.deepEqual((await editor.open("a.js", MIN_BY_LOOP)).rules, ["min-by"]);
    assert.match(editor.shown.join(), /settings: unknown rule "minby"; did you mean "min-by"/);
  });

  it("names a broken configuration file once, and recovers when it is mended", async () => {
    const editor = await Editor.start({ ".looplessrc.json": "{ rules" });
    const tab = await editor.open("a.js", MIN_BY_LOOP);
    await tab.replace("cheapest", "lowest");
    assert.deepEqual(tab.rules, []);
    assert.equal(editor.shown.length, 1);
    assert.match(editor.shown[0]!, /\.looplessrc\.json: invalid JSON at line 1/);
    assert.match(JSON.stringify(editor.registrations), /\.looplessrc\.json/);

    editor.folder.write({ ".looplessrc.json": {} });
    const changes: lsp.FileEvent[] = [
      { uri: editor.uri(".looplessrc.json"), type: lsp.FileChangeType.Changed },
    ];
    await tab.checkedAfter(() =>
      editor.connection.sendNotification(lsp.DidChangeWatchedFilesNotification.type, { changes }),
    );
    assert.deepEqual(tab.rules, ["min-by"]);
  });

  it("reads the configuration again on save, where the client watches no files", async () => {
    const editor = await Editor.start({}, { capabilities: {} });
    const tab = await editor.open("a.js", MIN_BY_LOOP);
    editor.folder.write({ ".looplessrc.json": MIN_BY_OFF });
    await tab.checkedAfter(() =>
      editor.connection.sendNotification(lsp.DidSaveTextDocumentNotification.type, {
        textDocument: { uri: tab.uri },
      }),
    );
    assert.deepEqual(tab.rules, []);
  });

  it("keeps a link in a configuration file from becoming one in the message", async () => {
    const editor = await Editor.start({ ".looplessrc.json": { "[help](command:help)": 1 } });
    await editor.open("a.js", MIN_BY_LOOP);
    assert.match(editor.shown.join(), /\[help] \(command:help\)/);
  });
});
