import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { afterEach, describe, it } from "mocha";
import * as lsp from "vscode-languageserver";
import { CONFIGURE } from "../../server/src/lsp/protocol.ts";
import { changeConfiguration } from "../../server/src/project/configuration/edit.ts";
import { MIN_BY_REDUCE, SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { ACTION_LITERALS, Editor, stopEditors, textEditsOf, type Tab } from "./editor.ts";
import { LADDER_REDUCE } from "./samples.ts";

async function titlesIn(tab: Tab): Promise<string[]> {
  return (await tab.actionsAt("reduce")).map(({ title }) => title);
}

async function run(editor: Editor, tab: Tab, title: string, at = "reduce"): Promise<void> {
  const action = (await tab.actionsAt(at)).find((offered) => offered.title === title);
  assert.ok(action?.command, `"${title}" is not offered`);
  assert.deepEqual(
    await editor.connection.sendRequest(lsp.CodeActionResolveRequest.type, action),
    action,
  );
  await editor.execute(action.command.command, ...action.command.arguments!);
}

describe("language server: the light bulb's commands", () => {
  afterEach(stopEditors);

  it("fixes all, where something is safe", async () => {
    const editor = await Editor.start();
    const tab = await editor.open("a.ts", SAFE_CHUNK_LOOP + MIN_BY_REDUCE);
    await run(editor, tab, "Fix all in this file (safe rewrites only)");
    await tab.apply(textEditsOf(editor.appliedEdits[0]));
    assert.deepEqual(tab.rules, ["min-by"]);
    assert.doesNotMatch(String(await titlesIn(tab)), /Fix all/);
  });

  it("offers to fix all though the settings change while a fix is checked", async () => {
    const editor = await Editor.start();
    const tab = await editor.open("a.ts", SAFE_CHUNK_LOOP + MIN_BY_REDUCE);
    await titlesIn(tab);
    const actions = tab.actionsAt("for (");
    await editor.connection.sendNotification(lsp.DidChangeConfigurationNotification.type, {
      settings: { loopless: { accept: ["ties"] } },
    });
    assert.match(String((await actions).map(({ title }) => title)), /Fix all/);
  });

  it("turns a rule off in the nearest file, and keeps its comments", async () => {
    const files = { ".looplessrc.json": "{}", "app/.looplessrc.json": "// Ours.\n{}\n" };
    const editor = await Editor.start(files);
    const tab = await editor.open("app/src/a.js", MIN_BY_REDUCE);
    await run(editor, tab, "Turn off min-by in .looplessrc.json");
    await editor.until(() => tab.rules.length === 0);
    assert.equal(
      editor.folder.read("app/.looplessrc.json"),
      '// Ours.\n{ "rules": { "min-by": "off" } }\n',
    );
    assert.equal(editor.folder.read(".looplessrc.json"), "{}");
  });

  it("accepts a caveat under package.json's key, and then offers only the others", async () => {
    const editor = await Editor.start({ "package.json": { name: "shop", loopless: {} } });
    const tab = await editor.open("a.js", MIN_BY_REDUCE);
    await run(editor, tab, 'Accept the caveat "ties" in package.json');
    const manifest = JSON.parse(editor.folder.read("package.json"));
    assert.deepEqual(manifest, { name: "shop", loopless: { accept: ["ties"] } });
    const titles = String(await titlesIn(tab));
    assert.match(titles, /caveat "empty"/);
    assert.doesNotMatch(titles, /caveat "ties"/);
  });

  it("starts a new file from the editor's settings, for a client that cannot edit those", async () => {
    const editor = await Editor.start();
    editor.settings = { rules: { zip: "warn" } };
    const tab = await editor.open("src/a.js", MIN_BY_REDUCE);
    await run(editor, tab, "Turn off min-by in a new .looplessrc.json");
    const { rules } = JSON.parse(editor.folder.read(".looplessrc.json"));
    assert.deepEqual(rules, { zip: "warn", "min-by": "off" });
  });

  it("names the settings for a client that can, within 80 characters", async () => {
    const workspaceEdit = { documentChanges: true, resourceOperations: ["create" as const] };
    const editor = await Editor.start(
      { "package.json": { type: "module" }, "a.js": LADDER_REDUCE },
      {
        initializationOptions: { editsConfiguration: true },
        capabilities: {
          textDocument: { codeAction: ACTION_LITERALS },
          workspace: { workspaceEdit },
        },
      },
    );
    const titles = await titlesIn(await editor.open("a.js", LADDER_REDUCE));
    assert.match(titles[1]!, /^Use minBy from a new loopless\.js \(.*tie/);
    assert.equal(titles.at(-1), "Turn off min-by in workspace settings");
    assert.ok(
      titles.every(({ length }) => length <= 80),
      String(titles),
    );
  });

  it("refuses an unknown rule, and leaves a file that has since been broken", async () => {
    const editor = await Editor.start({ ".looplessrc.json": {} });
    const { uri } = await editor.open("a.js", MIN_BY_REDUCE);
    const turnOff = (rule: string) => editor.execute(CONFIGURE, { uri, change: { turnOff: rule } });
    await assert.rejects(turnOff("minby"), { code: lsp.ErrorCodes.InvalidParams });
    editor.folder.write({ ".looplessrc.json": "{ rules" });
    await assert.rejects(
      turnOff("zip"),
      /could not change .*\.looplessrc\.json: it is not valid JSON/,
    );
    assert.equal(editor.folder.read(".looplessrc.json"), "{ rules");
  });

  it("links a rule's id to its page on disk", async () => {
    const publishDiagnostics = { codeDescriptionSupport: true };
    const capabilities = { textDocument: { codeAction: ACTION_LITERALS, publishDiagnostics } };
    const tab = await (await Editor.start({}, { capabilities })).open("a.js", MIN_BY_REDUCE);
    const { code, codeDescription } = tab.diagnostics[0]!;
    assert.equal(code, "min-by");
    assert.match(readFileSync(new URL(codeDescription!.href), "utf8"), /^# min-by$/m);
  });
});

describe("changing a configuration's text", () => {
  /** «» marks what is added, and ‹› what goes. */
  const TURNING_OFF = {
    "an empty file": '«{ "rules": { "zip": "off" } }\n»',
    "only a comment": '// Ours.«\n{ "rules": { "zip": "off" } }\n»',
    "another level": '{ "rules": { "zip": ‹"warn"›«"off"» /* why */ } }',
    "one line": '{ "rules": { "sum": "info"«, "zip": "off"» } }',
    "a comment after the last":
      '{\n\t"rules": {\n\t\t"sum": "info"«,» // why, and how«\n\t\t"zip": "off"»\n\t}\n}',
    "a trailing comma": '{\r\n  "accept": [],«\r\n  "rules": { "zip": "off" },»\r\n}\r\n',
    "only a comment inside": '{\n  "rules": {\n    // None yet.«\n    "zip": "off"»\n  }\n}',
    "a repeated key": '{ "rules": {}, "rules": {« "zip": "off" »} }',
  };
  const ACCEPTING = {
    "no list": '{\n  "rules": {}«,\n  "accept": ["ties"]»\n}',
    "an empty list": '{ "accept": [«"ties"»] }',
    "a list on lines": '{\n  "accept": [\n    "empty"«,» // never is«\n    "ties"»\n  ]\n}',
    "it already": '{ "accept": ["ties"] }',
  };
  for (const [cases, change] of [
    [TURNING_OFF, { turnOff: "zip" }],
    [ACCEPTING, { accept: "ties" }],
  ] as const) {
    for (const [title, marked] of Object.entries(cases)) {
      it(`makes ${JSON.stringify(change)} with ${title}`, () => {
        const before = marked.replace(/«[^»]*»|[‹›]/g, "");
        assert.equal(
          changeConfiguration(before, false, change),
          marked.replace(/‹[^›]*›|[«»]/g, ""),
        );
      });
    }
  }

  it("replaces no value that it does not understand", () => {
    assert.throws(
      () => changeConfiguration('{ "accept": "empty" }', false, { accept: "ties" }),
      /not an array/,
    );
    assert.throws(
      () => changeConfiguration('{ "rules": [] }', false, { turnOff: "zip" }),
      /no object/,
    );
  });
});
