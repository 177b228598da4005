import assert from "node:assert/strict";
import { afterEach, describe, it } from "mocha";
import * as lsp from "vscode-languageserver";
import { MIN_BY_REDUCE, SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { ACTION_LITERALS, Editor, stopEditors, type Tab } from "./editor.ts";

const STALE = { code: lsp.LSPErrorCodes.ContentModified };

async function openChunkLoop(capabilities?: lsp.ClientCapabilities) {
  const editor = await Editor.start({}, capabilities && { capabilities });
  const tab = await editor.open("a.ts", SAFE_CHUNK_LOOP, "typescript");
  const [action] = await tab.actionsAt("for (");
  assert.ok(action);
  return { editor, tab, action };
}

function versionedEdits(tab: Tab, edit: lsp.WorkspaceEdit | undefined): lsp.TextEdit[] {
  const [change, ...others] = edit?.documentChanges ?? [];
  assert.ok(lsp.TextDocumentEdit.is(change));
  assert.deepEqual(others, []);
  assert.deepEqual(change.textDocument, { uri: tab.uri, version: tab.content.version });
  return change.edits.filter(lsp.TextEdit.is);
}

async function assertRewrites(tab: Tab, edits: lsp.TextEdit[] = []): Promise<void> {
  await tab.apply(edits);
  assert.match(tab.content.getText(), /chunk\(rows, 20\)/);
  assert.deepEqual(tab.rules, []);
}

describe("language server: quick fixes", () => {
  afterEach(stopEditors);

  it("offers a safe rewrite as preferred, in one versioned edit", async () => {
    const { tab, action } = await openChunkLoop();
    assert.equal(action.kind, "quickfix");
    assert.equal(action.isPreferred, true);
    assert.deepEqual(action.diagnostics, tab.diagnostics);
    await assertRewrites(tab, versionedEdits(tab, action.edit));
  });

  it("says in the title what differs, and does not prefer that rewrite", async () => {
    const tab = await (await Editor.start()).open("a.js", MIN_BY_REDUCE);
    const [action] = await tab.actionsAt("reduce");
    assert.match(action?.title ?? "", /minBy, adding a helper \(.*tie/);
    assert.equal(action?.isPreferred, false);
  });

  it("offers it anywhere on the head's line, and only when quick fixes are wanted", async () => {
    const { tab } = await openChunkLoop();
    assert.equal((await tab.actionsAt(" {\n    result.push", ["quickfix"])).length, 5);
    assert.deepEqual(await tab.actionsAt("export"), []);
    assert.deepEqual(await tab.actionsAt("for (", ["source.organizeImports"]), []);
  });

  it("works on the newest text, even before its diagnostics are out", async () => {
    const { tab } = await openChunkLoop();
    void tab.send({ range: tab.rangeOf("export"), text: "\n\nexport" });
    const [action] = await tab.actionsAt("for (");
    await assertRewrites(tab, versionedEdits(tab, action?.edit));
  });

  it("offers nothing for a finding that is only remembered", async () => {
    const { tab } = await openChunkLoop();
    await tab.replace("return result;", "return (");
    assert.deepEqual(tab.rules, ["chunk"]);
    assert.deepEqual(await tab.actionsAt("for ("), []);
  });

  it("gives a plain edit to a client with no capabilities", async () => {
    const { tab, action } = await openChunkLoop({});
    await assertRewrites(tab, action.edit?.changes?.[tab.uri]);
  });

  describe("for a client that resolves actions", () => {
    const capabilities = {
      textDocument: {
        codeAction: {
          ...ACTION_LITERALS,
          dataSupport: true,
          resolveSupport: { properties: ["edit"] },
        },
      },
      workspace: { workspaceEdit: { documentChanges: true } },
    };
    const resolve = (editor: Editor, action: lsp.CodeAction) =>
      editor.connection.sendRequest(lsp.CodeActionResolveRequest.type, action);

    it("makes the edit when the action is chosen", async () => {
      const { editor, tab, action } = await openChunkLoop(capabilities);
      assert.equal(action.edit, undefined);
      await assertRewrites(tab, versionedEdits(tab, (await resolve(editor, action)).edit));
    });

    it("refuses once the text has changed", async () => {
      const { editor, tab, action } = await openChunkLoop(capabilities);
      await tab.replace("return result;", "return result; // pages");
      await assert.rejects(resolve(editor, action), STALE);
    });

    it("refuses when another text has been opened under the same version", async () => {
      const { editor, tab, action } = await openChunkLoop(capabilities);
      await tab.close();
      await assert.rejects(resolve(editor, action), STALE);
      await editor.open("a.ts", SAFE_CHUNK_LOOP.replaceAll("20", "50"), "typescript");
      await assert.rejects(resolve(editor, action), STALE);
    });
  });

  describe("for a client that can only run commands and apply edits", () => {
    const capabilities = { workspace: { applyEdit: true } };
    const execute = (editor: Editor, command: unknown) => {
      assert.ok(lsp.Command.is(command));
      return editor.connection.sendRequest(lsp.ExecuteCommandRequest.type, command);
    };

    it("sends the edit when the command is run", async () => {
      const { editor, tab, action } = await openChunkLoop(capabilities);
      await execute(editor, action);
      await assertRewrites(tab, editor.appliedEdits[0]?.changes?.[tab.uri]);
    });

    it("refuses once the text has changed", async () => {
      const { editor, tab, action } = await openChunkLoop(capabilities);
      await tab.replace("return result;", "return result; // pages");
      await assert.rejects(execute(editor, action), STALE);
      assert.deepEqual(editor.appliedEdits, []);
    });
  });
});

describe("a rewrite that pastes a helper", () => {
  afterEach(stopEditors);

  it("has a second quick fix, which creates a helper module", async () => {
    const workspaceEdit = {
      documentChanges: true,
      resourceOperations: [lsp.ResourceOperationKind.Create],
    };
    const capabilities = {
      textDocument: { codeAction: ACTION_LITERALS },
      workspace: { workspaceEdit },
    };
    const editor = await Editor.start(
      { "package.json": {}, "src/a.ts": SAFE_CHUNK_LOOP },
      { capabilities },
    );
    const tab = await editor.open("src/a.ts", SAFE_CHUNK_LOOP, "typescript");
    const [first, second] = await tab.actionsAt("for (");
    assert.deepEqual(
      [first.title, second.title],
      ["Use chunk, adding a helper", "Use chunk from a new loopless.ts"],
    );
    const [creation, filling, change] = second.edit!.documentChanges as lsp.TextDocumentEdit[];
    assert.deepEqual(creation, { kind: "create", uri: editor.uri("src/loopless.ts") });
    editor.folder.write({ "src/loopless.ts": (filling.edits[0] as lsp.TextEdit).newText });
    await assertRewrites(tab, change.edits as lsp.TextEdit[]);
    assert.match(tab.content.getText(), /^import \{ chunk \} from "\.\/loopless";/);

    const other = await editor.open("src/b.ts", SAFE_CHUNK_LOOP, "typescript");
    assert.equal((await other.actionsAt("for ("))[0].title, "Use chunk, adding an import");
  });
});
