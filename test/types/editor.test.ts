import assert from "node:assert/strict";
import fs from "node:fs";
import { afterEach, describe, it } from "mocha";
import * as lsp from "vscode-languageserver/node";
import { FIX_ALL } from "../../server/src/lsp/protocol.ts";
import { ACTION_LITERALS, Editor, stopEditors, textEditsOf, type Tab } from "../lsp/editor.ts";
import { SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { BREAKS, CLUB, compilersBelow, GAPS, isRunning, until } from "./support.ts";

const NO_LIST =
  "export interface Club { members: { length: number; [at: number]: { joined: number } } }\n";

const firstTitle = async (tab: Tab, at = "for (") => (await tab.actionsAt(at))[0]?.title;

/** A loaded machine may show findings before their types have come. Asking for a fix waits for them. */
async function openTyped(club = CLUB) {
  const editor = await Editor.start({ "club.ts": club, "a.ts": GAPS });
  const tab = await editor.open("a.ts", GAPS, "typescript");
  await tab.actionsAt("for (");
  return { editor, tab };
}

describe("types in the editor", () => {
  afterEach(stopEditors);

  it("make a fix safe", async () => {
    assert.equal(await firstTitle((await openTyped()).tab), "Use eachCons, adding a helper");
  });

  it("are turned off by the setting", async () => {
    const editor = await Editor.start({ "club.ts": CLUB });
    editor.settings = { types: "off" };
    const tab = await editor.open("a.ts", GAPS, "typescript");
    assert.match(await firstTitle(tab), /has to be an array/);
    assert.deepEqual(compilersBelow(editor.pid), []);
  });

  it("follow unsaved text in another file, until it is closed", async () => {
    const { editor, tab } = await openTyped();
    const club = await editor.open("club.ts", CLUB, "typescript");
    await club.change({ text: NO_LIST });
    await editor.until(() => tab.rules.length === 0);
    await club.close();
    await editor.until(() => tab.rules.length === 1);
  });

  it("follow a file on disk as it changes, goes and comes", async () => {
    const { editor, tab } = await openTyped();
    const club = editor.folder.path("club.ts");
    fs.writeFileSync(club, NO_LIST);
    await editor.report(lsp.FileChangeType.Changed, "club.ts");
    await editor.until(() => tab.rules.length === 0);
    fs.rmSync(club);
    await editor.report(lsp.FileChangeType.Deleted, "club.ts");
    await editor.until(() => tab.rules.length === 1);
    fs.writeFileSync(club, NO_LIST);
    await editor.report(lsp.FileChangeType.Created, "club.ts");
    await editor.until(() => tab.rules.length === 0);
  });

  it("decide the findings of files that are not open, and follow them", async () => {
    const editor = await Editor.start({ "club.ts": NO_LIST, "a.ts": GAPS });
    assert.equal((await editor.lintWorkspace()).findings, 0);
    fs.writeFileSync(editor.folder.path("club.ts"), CLUB);
    await editor.report(lsp.FileChangeType.Changed, "club.ts");
    await editor.until(() => editor.rules("a.ts").length === 1);
  });

  it("do not hold typing up, and what they took away stays away", async () => {
    const { editor, tab } = await openTyped(NO_LIST);
    const [compiler] = compilersBelow(editor.pid);
    process.kill(compiler, "SIGSTOP");
    try {
      await tab.replace("export function", `${SAFE_CHUNK_LOOP}export function`);
      assert.deepEqual([tab.rules, editor.shown], [["chunk"], []]);
      assert.ok(await tab.hoverAt("for ("));
    } finally {
      process.kill(compiler, "SIGCONT");
    }
  });

  it("cost one warning when the compiler dies", async () => {
    const { editor, tab } = await openTyped();
    process.kill(compilersBelow(editor.pid)[0], "SIGKILL");
    for (const name of ["one", "two"]) {
      await tab.replace("export function", `// ${name}\nexport function`);
      assert.match(await firstTitle(tab), /has to be an array/);
    }
    assert.equal(editor.shown.length, 1);
    assert.match(editor.shown[0], /going on without types, as the compiler crashed/);
  });

  it("end with the server", async () => {
    const { editor } = await openTyped();
    const [compiler] = compilersBelow(editor.pid);
    assert.ok(isRunning(compiler));
    await editor.stop();
    await until(() => !isRunning(compiler));
  });

  it("keep back a quick fix that would add an error", async () => {
    const tab = await (await Editor.start()).open("a.ts", BREAKS, "typescript");
    assert.match(await firstTitle(tab, "reduce"), /^Suppress/);
  });

  it("say why, to a client that can show it", async () => {
    const codeAction = { ...ACTION_LITERALS, disabledSupport: true };
    const editor = await Editor.start({}, { capabilities: { textDocument: { codeAction } } });
    const [action] = await (await editor.open("a.ts", BREAKS, "typescript")).actionsAt("reduce");
    assert.match(action.disabled!.reason, /would add the error TS2322/);
    assert.deepEqual([action.edit, action.command], [undefined, undefined]);
  });

  it("leave such a fix out of Fix All", async () => {
    const editor = await Editor.start();
    const tab = await editor.open("a.ts", BREAKS + SAFE_CHUNK_LOOP, "typescript");
    assert.deepEqual(await editor.execute(FIX_ALL, { uri: tab.uri }), { fixed: 1, remaining: 1 });
    await tab.apply(textEditsOf(editor.appliedEdits[0]));
    assert.ok(tab.content.getText().includes(BREAKS));
    assert.match(editor.logged.join(), /index-by was not fixed, as the rewrite would add/);
  });
});
