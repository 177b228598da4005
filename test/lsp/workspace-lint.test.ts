import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { afterEach, describe, it } from "mocha";
import * as lsp from "vscode-languageserver";
import { BROKEN_LOOP, SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { Editor, stopEditors } from "./editor.ts";
import { MIN_BY_LOOP } from "./samples.ts";

const MANY = 1000;
const MANY_FILES = Object.fromEntries(
  Array.from({ length: MANY }, (_, index) => [`src/${index}.js`, MIN_BY_LOOP]),
);

describe("language server: linting the workspace", () => {
  afterEach(stopEditors);

  it("reports unopened files, but not ignored ones or hints", async () => {
    const editor = await Editor.start({
      "a.js": MIN_BY_LOOP,
      "café menu/b.ts": SAFE_CHUNK_LOOP,
      "clean.js": "",
      "quiet/.looplessrc.json": { rules: { "min-by": "hint" } },
      "quiet/a.js": MIN_BY_LOOP,
      ".gitignore": "build/",
      "build/a.js": MIN_BY_LOOP,
      "node_modules/a/index.js": MIN_BY_LOOP,
    });
    const summary = await editor.lintWorkspace();
    assert.deepEqual(summary, { files: 4, findings: 2, failures: 0, cancelled: false });
    assert.deepEqual(editor.rules("a.js"), ["min-by"]);
    assert.deepEqual(editor.rules("café menu/b.ts"), ["chunk"]);
    assert.equal(editor.published.length, 2);
  });

  it("logs a file that does not parse, and does the others", async () => {
    const editor = await Editor.start(
      { "a.js": BROKEN_LOOP, "b.js": MIN_BY_LOOP },
      { capabilities: {} },
    );
    const summary = await editor.lintWorkspace();
    assert.deepEqual(summary, { files: 1, findings: 1, failures: 1, cancelled: false });
    assert.match(editor.logged.join(), /a\.js: cannot be parsed/);
  });

  it("uses the editor's text while a file is open, and the saved text once it is closed", async () => {
    const editor = await Editor.start({ "a.ts": MIN_BY_LOOP });
    const tab = await editor.open("a.ts", SAFE_CHUNK_LOOP, "typescript");
    assert.equal((await editor.lintWorkspace()).findings, 1);
    assert.deepEqual(tab.rules, ["chunk"]);

    const earlier = editor.published.length;
    await tab.close();
    await editor.until(() => editor.published.length > earlier);
    assert.deepEqual(tab.rules, ["min-by"]);
  });

  it("knows a file however the client spells its URI", async () => {
    const editor = await Editor.start({ "@a.js": MIN_BY_LOOP });
    await editor.lintWorkspace();
    const tab = await editor.open(`${editor.uri("")}/%40a.js`, MIN_BY_LOOP);
    assert.deepEqual(editor.rules("@a.js"), []);
    assert.equal((await editor.lintWorkspace()).findings, 1);
    assert.deepEqual([editor.rules("@a.js"), tab.rules], [[], ["min-by"]]);
  });

  it("takes down the findings of files that were since mended, deleted or ignored", async () => {
    const names = ["mended.js", "deleted.js", "ignored.js", "same.js"];
    const editor = await Editor.start(Object.fromEntries(names.map((name) => [name, MIN_BY_LOOP])));
    assert.equal((await editor.lintWorkspace()).findings, 4);

    editor.folder.write({ "mended.js": "", ".gitignore": "ignored.js" });
    rmSync(editor.folder.path("deleted.js"));
    await editor.lintWorkspace();
    assert.deepEqual(
      names.map((name) => editor.rules(name)),
      [[], [], [], ["min-by"]],
    );
  });

  it("counts a file once where workspace folders are nested", async () => {
    const editor = await Editor.start({ "a.js": MIN_BY_LOOP, "app/b.js": MIN_BY_LOOP });
    await editor.connection.sendNotification(lsp.DidChangeWorkspaceFoldersNotification.type, {
      event: { added: [{ name: "app", uri: editor.uri("app") }], removed: [] },
    });
    assert.equal((await editor.lintWorkspace()).findings, 2);
  });

  it("reports rising progress under the client's token", async () => {
    const editor = await Editor.start(MANY_FILES);
    const kinds: string[] = [];
    const percentages: unknown[] = [];
    editor.connection.onProgress(lsp.WorkDoneProgress.type, "lint", (step) => {
      kinds.push(step.kind);
      if (step.kind === "report") percentages.push(step.percentage);
    });
    await editor.lintWorkspace("lint");
    assert.deepEqual([kinds[0], kinds.at(-1)], ["begin", "end"]);
    assert.deepEqual(percentages, [...Array(100).keys()]);
  });

  it("names the broken configuration that kept files out", async () => {
    const editor = await Editor.start({ ".looplessrc.json": "{ broken", "a.js": MIN_BY_LOOP });
    assert.match(
      (await editor.lintWorkspace()).cause!,
      /^\.looplessrc\.json: invalid JSON at line 1/,
    );
  });

  it("answers about an edited document in mid-run, and stops when cancelled", async () => {
    const editor = await Editor.start(MANY_FILES);
    const tab = await editor.open("untitled:1", "");
    const cancellation = new lsp.CancellationTokenSource();
    const lint = editor.lintWorkspace(undefined, cancellation.token);
    await editor.until(() => editor.rules("src/0.js").length > 0);

    await tab.send({ text: MIN_BY_LOOP });
    assert.match((await tab.actionsAt("for ("))[0]!.title, /minBy/);
    cancellation.cancel();

    const { cancelled, files } = await lint;
    assert.ok(cancelled && files < MANY, `${files} files were linted`);
    assert.deepEqual(editor.rules("src/0.js"), ["min-by"]);
  });

  it("stops when the progress that it started is cancelled", async () => {
    const editor = await Editor.start(MANY_FILES);
    const lint = editor.lintWorkspace();
    await editor.until(() => editor.published.length > 0);
    await editor.connection.sendNotification(lsp.WorkDoneProgressCancelNotification.type, {
      token: editor.progressTokens[0]!,
    });
    assert.equal((await lint).cancelled, true);
  });

  it("lets a new run take over from the one before", async () => {
    const editor = await Editor.start(MANY_FILES);
    const [first, second] = await Promise.all([
      editor.lintWorkspace("1"),
      editor.lintWorkspace("2"),
    ]);
    assert.equal(first.cancelled, true);
    assert.deepEqual(second, { files: MANY, findings: MANY, failures: 0, cancelled: false });
  });
});
