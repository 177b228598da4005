import assert from "node:assert/strict";
import { afterEach, describe, it } from "mocha";
import * as lsp from "vscode-languageserver";
import {
  FIX_WORKSPACE,
  OPEN_SETTINGS,
  type WorkspaceFixes,
} from "../../server/src/lsp/protocol.ts";
import { MIN_BY_REDUCE, SAFE_CHUNK_LOOP } from "../support/loops.ts";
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

  it("checks and fixes nothing while it is turned off, whatever a file says", async () => {
    const editor = await Editor.start({ ".looplessrc.json": {}, "saved.ts": SAFE_CHUNK_LOOP });
    const tab = await editor.open("untitled:Untitled-1", MIN_BY_LOOP);
    assert.equal((await editor.lintWorkspace()).findings, 1);
    editor.settings = { enable: false };
    await announceSettings(editor, tab, null);
    await editor.until(() => editor.rules("saved.ts").length === 0);
    assert.deepEqual(tab.rules, []);
    assert.match(JSON.stringify(await tab.status()), /skipped.*loopless\.enable/);
    assert.equal((await editor.lintWorkspace()).files, 0);
    assert.equal((await editor.execute<WorkspaceFixes>(FIX_WORKSPACE)).fixed, 0);
    editor.settings = { enable: true };
    await announceSettings(editor, tab, null);
    assert.deepEqual([tab.rules, editor.shown], [["min-by"], []]);
  });

  for (const key of ["helperModule", "library"]) {
    it(`takes a helper module from ${key}`, async () => {
      const editor = await Editor.start({ "lists.js": "export function zip() {}" });
      editor.settings = { library: "auto", helperModule: "", [key]: "./lists.js" };
      const status = await (await editor.open("a.js", "")).status();
      assert.equal(status?.state === "checked" && status.library, "./lists.js");
    });
  }

  const MISTAKES: [file: string, marked: string, message: RegExp][] = [
    [".looplessrc.json", '{\n  "rules": {}\n  |"accept": []\n}', /^invalid JSON.*comma expected/],
    [".looplessrc.json", '{\n  "rules": { |"minby": "off" }\n}', /^unknown rule.*json, line 2\)$/],
    [".looplessrc.json", '{ "rules": { "zip": |"of" } }', /^unknown level "of"/],
    [".looplessrc.json", '{ "library": |"./gone.js" }', /^gone\.js cannot be the library/],
    ["package.json", '{\n"loopless": { "accept": ["ties", |"tie"] } }', /^unknown caveat "tie"/],
  ];
  for (const [file, marked, expected] of MISTAKES) {
    it(`leads with the cause, and has a button to the place: ${expected.source}`, async () => {
      const capabilities = { window: { showDocument: { support: true } } };
      const editor = await Editor.start({ [file]: marked.replace("|", "") }, { capabilities });
      let message = "";
      editor.connection.onRequest(lsp.ShowMessageRequest.type, (request) => {
        message = request.message;
        return request.actions![0];
      });
      const opened = new Promise<lsp.ShowDocumentParams>((resolve) =>
        editor.connection.onRequest(lsp.ShowDocumentRequest.type, (params) => {
          resolve(params);
          return { success: true };
        }),
      );
      await editor.open("a.js", MIN_BY_LOOP);
      const { uri, selection } = await opened;
      const above = marked.split("|")[0]!.split("\n");
      assert.equal(uri, editor.uri(file));
      assert.deepEqual(selection?.start, {
        line: above.length - 1,
        character: above.at(-1)!.length,
      });
      assert.match(message.replace("Loopless: ", ""), expected);
    });
  }

  it("names a wrong setting, and goes on with the defaults", async () => {
    const editor = await Editor.start();
    editor.settings = { rules: { minby: "off" } };
    assert.deepEqual((await editor.open("a.js", MIN_BY_LOOP)).rules, ["min-by"]);
    assert.match(
      editor.shown.join(),
      /^Loopless: unknown rule "minby"; did you mean "min-by".*settings/,
    );
  });

  it("has a button to a wrong setting, for a client that edits them", async () => {
    const editor = await Editor.start({}, { initializationOptions: { editsConfiguration: true } });
    editor.settings = { enable: "no" };
    const asked: lsp.ShowMessageRequestParams[] = [];
    editor.connection.onRequest(lsp.ShowMessageRequest.type, (request) => {
      asked.push(request);
      return request.actions![0];
    });
    const opened = new Promise((resolve) =>
      editor.connection.onNotification(OPEN_SETTINGS, resolve),
    );
    assert.deepEqual((await editor.open("a.js", MIN_BY_LOOP)).rules, ["min-by"]);
    await opened;
    assert.match(asked[0]!.message, /^Loopless: "enable" must be true or false/);
    assert.deepEqual(asked[0]!.actions, [{ title: "Open Settings" }]);
  });

  it("names a broken configuration file once, and recovers when it is mended", async () => {
    const editor = await Editor.start({ ".looplessrc.json": "{ rules" });
    const tab = await editor.open("a.js", MIN_BY_LOOP);
    await tab.replace("cheapest", "lowest");
    assert.deepEqual(tab.rules, []);
    assert.equal(editor.shown.length, 1);
    assert.match(editor.shown[0]!, /^Loopless: invalid JSON at line 1.* \(\.looplessrc\.json\)$/);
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
