import assert from "node:assert/strict";
import { afterEach, describe, it } from "mocha";
import * as lsp from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { FIX_WORKSPACE, type WorkspaceFixes } from "../../server/src/lsp/protocol.ts";
import { CommandFolder } from "../cli/command.ts";
import { MIN_BY_REDUCE, SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { Editor, stopEditors } from "./editor.ts";

const PACKAGES = ["api", "web", "quiet", "own", "legacy", "build"];
const CODE = `/* 🍋 */ ${MIN_BY_REDUCE}\n${SAFE_CHUNK_LOOP}`;
const sourceOf = (name: string) => `packages/${name}/src/index.ts`;
const SOURCES = PACKAGES.map(sourceOf);

const MONOREPO = {
  ".gitignore": "build/",
  ".looplessrc.json": { rules: { "min-by": "warn" }, ignore: ["legacy/"] },
  "packages/api/package.json": { type: "module", dependencies: { "es-toolkit": "^1.54.0" } },
  "packages/web/package.json": {
    dependencies: { remeda: "^2.62.0" },
    loopless: { rules: { chunk: "error" } },
  },
  "packages/quiet/.looplessrc.json": { rules: { "min-by": "off", chunk: "hint" } },
  "packages/own/.looplessrc.json": { library: "./src/lists.ts" },
  "packages/own/src/lists.ts": "export const chunk = <T>(all: T[], _: number) => [all];\n",
  ...Object.fromEntries(SOURCES.map((name) => [name, CODE])),
};

async function addFolders(editor: Editor, names: string[]): Promise<void> {
  const added = names.map((name) => ({ name, uri: editor.uri(name) }));
  await editor.connection.sendNotification(lsp.DidChangeWorkspaceFoldersNotification.type, {
    event: { added, removed: [] },
  });
}

function findingsInEditor(editor: Editor): unknown[] {
  const levels = [undefined, "error", "warn", "info"];
  return SOURCES.flatMap((name) =>
    editor.diagnostics(name).flatMap(({ code, severity, message, range: { start } }) => {
      const level = levels[severity!];
      return level ? [[name, code, level, start.line + 1, start.character + 1, message]] : [];
    }),
  );
}

function findingsOfCommand(): unknown[] {
  const folder = new CommandFolder(MONOREPO);
  const results = folder.results();
  return SOURCES.flatMap((name) =>
    results
      .filter(({ filePath }) => folder.relative(filePath) === name)
      .flatMap(({ messages }) => messages)
      .map(({ ruleId, level, line, column, message }) => [
        name,
        ruleId,
        level,
        line,
        column,
        message,
      ]),
  );
}

describe("the editor and the command line, in a monorepo", () => {
  afterEach(stopEditors);

  for (const [layout, folders] of Object.entries({
    "one folder": [],
    "several folders": ["packages/api", "packages/web/src"],
  })) {
    it(`find the same in ${layout}, open or not`, async () => {
      const expected = findingsOfCommand();
      assert.equal(expected.length, 6);
      const editor = await Editor.start(MONOREPO);
      await addFolders(editor, folders);
      await editor.lintWorkspace();
      assert.deepEqual(findingsInEditor(editor), expected);
      for (const name of SOURCES) await editor.open(name, CODE);
      assert.deepEqual(findingsInEditor(editor), expected);
    });
  }

  it("make the same rewrites, each with its own package's library", async () => {
    const folder = new CommandFolder(MONOREPO);
    folder.run("--fix");
    const editor = await Editor.start(MONOREPO);
    const { changes } = await editor.execute<WorkspaceFixes>(FIX_WORKSPACE);
    for (const name of SOURCES) {
      const change = changes.find(({ textDocument }) => textDocument.uri === editor.uri(name));
      const edits = change?.edits.filter(lsp.TextEdit.is) ?? [];
      const fixed = TextDocument.applyEdits(TextDocument.create(name, "", 0, CODE), edits);
      assert.equal(fixed, folder.read(name), name);
    }
    assert.match(folder.read(sourceOf("api")), /from "es-toolkit"/);
    assert.match(folder.read(sourceOf("web")), /from "remeda"/);
    assert.match(folder.read(sourceOf("own")), /from "\.\/lists/);
  });

  it("give each workspace folder its own settings", async () => {
    const editor = await Editor.start({ "a/a.js": MIN_BY_REDUCE, "b/b.js": MIN_BY_REDUCE });
    editor.folderSettings.set(editor.uri("a"), { rules: { "min-by": "off" } });
    await addFolders(editor, ["a", "b"]);
    await editor.lintWorkspace();
    assert.deepEqual([editor.rules("a/a.js"), editor.rules("b/b.js")], [[], ["min-by"]]);
  });
});
