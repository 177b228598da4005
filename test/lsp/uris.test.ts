import assert from "node:assert/strict";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterEach, describe, it } from "mocha";
import * as lsp from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { FIX_WORKSPACE, type WorkspaceFixes } from "../../server/src/lsp/protocol.ts";
import { SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { TemporaryFolder } from "../support/temporary-folder.ts";
import { Editor, stopEditors } from "./editor.ts";

const AS_ON_WINDOWS = fileURLToPath(new URL("as-on-windows.cjs", import.meta.url));
const UNSAVED = `// Not saved yet.\n${SAFE_CHUNK_LOOP}`;

/** The server is spawned before `start` first waits. */
function startAsOnWindows(rootUri: string): Promise<Editor> {
  const { env } = process;
  process.env = { ...env, NODE_OPTIONS: `--require ${JSON.stringify(AS_ON_WINDOWS)}` };
  try {
    return Editor.start({}, { rootUri });
  } finally {
    process.env = env;
  }
}

/** The compiler's process would not share the pretence of Windows. */
function folderWith(name: string): TemporaryFolder {
  return new TemporaryFolder({ ".looplessrc.json": { types: "off" }, [name]: SAFE_CHUNK_LOOP });
}

function urisOnShow(editor: Editor): string[] {
  const uris = new Set(editor.published.map(({ uri }) => uri));
  return [...uris].filter((uri) => editor.diagnostics(uri).length > 0);
}

async function assertIsOneFile(editor: Editor, uri: string): Promise<void> {
  assert.equal((await editor.lintWorkspace()).findings, 1);
  const tab = await editor.open(uri, UNSAVED, "typescript");
  assert.deepEqual(urisOnShow(editor), [uri]);
  assert.equal((await editor.lintWorkspace()).findings, 1);
  assert.deepEqual(urisOnShow(editor), [uri]);

  const { changes } = await editor.execute<WorkspaceFixes>(FIX_WORKSPACE, { dryRun: true });
  assert.deepEqual(
    changes.map(({ textDocument }) => textDocument),
    [{ uri, version: 1 }],
  );
  const fixed = TextDocument.applyEdits(tab.content, changes[0]!.edits.filter(lsp.TextEdit.is));
  assert.match(fixed, /^\/\/ Not saved yet\.\n[^]*return chunk\(rows, 20\);/);
}

describe("language server: two spellings of a URI", () => {
  afterEach(stopEditors);

  for (const [ofFolder, ofFile] of [
    ["C:", "c%3A"],
    ["c%3A", "C:"],
    ["c:", "C%3a"],
  ]) {
    it(`are one file on Windows, with ${ofFile} in a folder on ${ofFolder}`, async function () {
      if (process.platform === "win32") this.skip();
      const { pathname } = pathToFileURL(folderWith("a.ts").root);
      const editor = await startAsOnWindows(`file:///${ofFolder}${pathname}`);
      await assertIsOneFile(editor, `file:///${ofFile}${pathname}/a.ts`);
    });
  }

  it("are one file however it is percent-encoded", async () => {
    const rootUri = pathToFileURL(folderWith("@app/[é] (1).ts").root).href;
    const editor = await Editor.start({}, { rootUri });
    await assertIsOneFile(editor, `${rootUri}/%40app/%5b%c3%a9%5d%20%281%29.ts`);
  });
});
