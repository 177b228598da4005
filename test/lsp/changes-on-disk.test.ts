import assert from "node:assert/strict";
import { mkdirSync, renameSync, rmSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { afterEach, describe, it } from "mocha";
import * as lsp from "vscode-languageserver";
import { SAFE_CHUNK_LOOP } from "../support/loops.ts";
import type { Files } from "../support/temporary-folder.ts";
import { Editor, stopEditors } from "./editor.ts";
import { MIN_BY_LOOP } from "./samples.ts";

const { Created, Changed, Deleted } = lsp.FileChangeType;
const MIN_BY_OFF = { rules: { "min-by": "off" } };

async function linted(files: Files): Promise<Editor> {
  const editor = await Editor.start(files);
  await editor.lintWorkspace();
  return editor;
}

/** Waits until exactly these files have findings. */
async function assertSettlesOn(editor: Editor, names: string[]): Promise<void> {
  const onShow = () =>
    [...new Set(editor.published.map(({ uri }) => uri))]
      .filter((uri) => editor.rules(uri)[0])
      .sort();
  await editor.until(() =>
    isDeepStrictEqual(
      onShow(),
      names.map((name) => editor.uri(name)),
    ),
  );
}

describe("language server: changes on disk", () => {
  afterEach(stopEditors);

  it("follows files that are edited, created and deleted", async () => {
    const editor = await linted({ "a.js": MIN_BY_LOOP, "b.js": MIN_BY_LOOP, "c.js": "" });
    editor.folder.write({ "a.js": "", "c.js": MIN_BY_LOOP, "d.js": MIN_BY_LOOP });
    rmSync(editor.folder.path("b.js"));
    await editor.report(Changed, "a.js", "c.js");
    await editor.report(Created, "d.js");
    await editor.report(Deleted, "b.js");
    await assertSettlesOn(editor, ["c.js", "d.js"]);
  });

  it("follows a folder that is renamed, with the configuration in it", async () => {
    const editor = await linted({
      "old/a.js": MIN_BY_LOOP,
      "old/quiet/.looplessrc.json": MIN_BY_OFF,
      "old/quiet/a.js": MIN_BY_LOOP,
      "old/z.js": MIN_BY_LOOP,
      "older/a.js": MIN_BY_LOOP,
    });
    renameSync(editor.folder.path("old"), editor.folder.path("new"));
    await editor.report(Deleted, "old");
    await editor.report(Created, "new");
    await assertSettlesOn(editor, ["new/a.js", "new/z.js", "older/a.js"]);
  });

  for (const types of [[Created, Changed], [Changed]]) {
    it(`lints a new folder named chart.js, after ${types.length} of its events`, async () => {
      const editor = await linted({});
      editor.folder.write({ "chart.js/a.js": MIN_BY_LOOP });
      for (const type of types) await editor.report(type, "chart.js");
      await assertSettlesOn(editor, ["chart.js/a.js"]);
    });
  }

  it("looks again at files with findings, of which the client reports nothing", async () => {
    const files = ["a/b/edited.js", "a/b/deleted.js", "a/c/moved.js"];
    const editor = await linted(Object.fromEntries(files.map((name) => [name, MIN_BY_LOOP])));
    editor.folder.write({ "a/b/edited.js": "", "a/b/new.js": MIN_BY_LOOP });
    rmSync(editor.folder.path("a/b/deleted.js"));
    renameSync(editor.folder.path("a/c"), editor.folder.path("a/d"));
    await assertSettlesOn(editor, ["a/b/new.js", "a/d/moved.js"]);
    editor.folder.write({ "a/b/edited.js": MIN_BY_LOOP, "a/.gitignore": "d/" });
    await assertSettlesOn(editor, ["a/b/edited.js", "a/b/new.js"]);
  });

  it("follows the folders of a mkdir -p, of which the client reports the first", async () => {
    const editor = await linted({});
    mkdirSync(editor.folder.path("a/b/c"), { recursive: true });
    editor.folder.write({ "a/first.js": MIN_BY_LOOP });
    await editor.report(Created, "a");
    await assertSettlesOn(editor, ["a/first.js"]);
    editor.folder.write({ "a/b/c/later.js": MIN_BY_LOOP });
    await assertSettlesOn(editor, ["a/b/c/later.js", "a/first.js"]);
  });

  it("passes over what appears in an ignored folder", async () => {
    const editor = await linted({ ".gitignore": "build/" });
    const files = ["build/a.js", "node_modules/a/a.js", "src/a.js"];
    editor.folder.write(Object.fromEntries(files.map((name) => [name, MIN_BY_LOOP])));
    await editor.report(Created, "build", "build/a.js", "node_modules/a", "src");
    await assertSettlesOn(editor, ["src/a.js"]);
    assert.equal(editor.published.length, 1);
  });

  const silencers = {
    ".looplessrc.json": MIN_BY_OFF,
    "package.json": { loopless: MIN_BY_OFF },
    ".gitignore": "a.js",
  };
  for (const [name, content] of Object.entries(silencers)) {
    it(`follows a ${name} that comes and goes`, async () => {
      const editor = await linted({ "app/a.js": MIN_BY_LOOP, "b.js": MIN_BY_LOOP });
      editor.folder.write({ [`app/${name}`]: content });
      await editor.report(Created, `app/${name}`);
      await assertSettlesOn(editor, ["b.js"]);
      rmSync(editor.folder.path(`app/${name}`));
      await editor.report(Deleted, `app/${name}`);
      await assertSettlesOn(editor, ["app/a.js", "b.js"]);
    });
  }

  it("follows a tsconfig that makes a built-in available", async () => {
    const editor = await linted({
      "tsconfig.json": { compilerOptions: { target: "es2020" } },
      "a.ts": `export function byTeam(users: { team: string }[]) {
  const teams = new Map<string, { team: string }[]>();
  for (const user of users) {
    if (!teams.has(user.team)) teams.set(user.team, []);
    teams.get(user.team)!.push(user);
  }
  return teams;
}\n`,
    });
    const message = () => String(editor.diagnostics("a.ts")[0]?.message);
    assert.doesNotMatch(message(), /Map\.groupBy/);
    editor.folder.write({ "tsconfig.json": { compilerOptions: { target: "es2024" } } });
    await editor.report(Changed, "tsconfig.json");
    await editor.until(() => message().includes("Map.groupBy"));
  });

  it("follows a helper module that is missing at first", async () => {
    const editor = await linted({
      ".looplessrc.json": { library: "./lists.ts" },
      "a.ts": SAFE_CHUNK_LOOP,
    });
    assert.match(editor.logged.join(), /lists\.ts: cannot be the library/);
    editor.folder.write({ "lists.ts": "export function chunk() {}" });
    await editor.report(Created, "lists.ts");
    await assertSettlesOn(editor, ["a.ts"]);
  });

  it("follows settings and workspace folders", async () => {
    const editor = await linted({
      "app/a.js": MIN_BY_LOOP,
      "b.js": MIN_BY_LOOP,
      "c.js": MIN_BY_LOOP,
    });
    editor.settings = { ignore: ["c.js"] };
    await editor.connection.sendNotification(lsp.DidChangeConfigurationNotification.type, {
      settings: null,
    });
    await assertSettlesOn(editor, ["app/a.js", "b.js"]);
    const folder = (name: string) => [{ name, uri: editor.uri(name) }];
    await editor.connection.sendNotification(lsp.DidChangeWorkspaceFoldersNotification.type, {
      event: { added: folder("app"), removed: folder("") },
    });
    await assertSettlesOn(editor, ["app/a.js"]);
  });

  it("watches for configuration above the workspace folder", async () => {
    const didChangeWatchedFiles = { dynamicRegistration: true, relativePatternSupport: true };
    const editor = await Editor.start(
      {},
      { capabilities: { workspace: { didChangeWatchedFiles } } },
    );
    await editor.until(() => editor.registrations.length === 2);
    const { globPattern } = editor.registrations[1]!.registerOptions.watchers[0];
    assert.equal(globPattern.baseUri, editor.uri(".."));
    assert.match(globPattern.pattern, /\.looplessrc\.json/);
  });
});
