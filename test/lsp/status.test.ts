import assert from "node:assert/strict";
import { afterEach, describe, it } from "mocha";
import { describeStatus } from "../../client/src/status-text.ts";
import { BROKEN_LOOP, MIN_BY_REDUCE, SAFE_CHUNK_LOOP } from "../support/loops.ts";
import type { Files } from "../support/temporary-folder.ts";
import { Editor, stopEditors } from "./editor.ts";

async function statusLine(files: Files, name: string, text: string): Promise<string> {
  const editor = await Editor.start(files);
  const status = await (await editor.open(name, text)).status();
  const shown = describeStatus(status!, (words) => words.replaceAll(`${editor.folder.root}/`, ""));
  return `${shown.text} | ${shown.detail}`;
}

describe("language server: a document's status", () => {
  afterEach(stopEditors);

  it("counts findings and hints, and names the configuration", async () => {
    const files = { ".looplessrc.json": { rules: { chunk: "hint" } } };
    assert.equal(
      await statusLine(files, "a.ts", SAFE_CHUNK_LOOP + MIN_BY_REDUCE),
      "Loopless: 1 finding, 1 hint | uses inline helpers; configured in .looplessrc.json",
    );
  });

  it("says when a configuration file overrides the user's settings", async () => {
    const editor = await Editor.start({ "app/.looplessrc.json": { accept: ["ties"] } });
    editor.settings = { library: "auto", rules: { zip: "off" }, accept: ["ties"], ignore: [] };
    const status = (await (await editor.open("app/a.js", "")).status())!;
    assert.deepEqual(status.state === "checked" && status.overridden, ["rules"]);
    assert.equal(describeStatus(status, String).detail, ".looplessrc.json overrides your settings");
    assert.ok(!("overridden" in (await (await editor.open("a.js", "")).status())!));
  });

  it("keeps the place of a long cause in sight", async () => {
    const files = { ".looplessrc.json": { rules: { "nothing-like-any-rule": "off" } } };
    const line = await statusLine(files, "a.js", MIN_BY_REDUCE);
    assert.match(line, /^Loopless: not checked \| .{30,56}… \(\.looplessrc\.json, line \d\)$/);
  });

  it("names the library of a file with no loop", async () => {
    const installed = { "node_modules/remeda/package.json": { version: "2.62.4" } };
    const line = await statusLine(installed, "a.js", 'import { pipe } from "remeda";');
    assert.equal(line, "Loopless: 0 findings | uses remeda");
  });

  it("names a helper module", async () => {
    const files = {
      ".looplessrc.json": { library: "./lists.js" },
      "lists.js": "export function zip() {}",
    };
    assert.match(await statusLine(files, "src/a.js", ""), /uses \.\.\/lists\.js/);
  });

  it("says why a file has no findings", async () => {
    assert.equal(
      await statusLine({ ".gitignore": "a.js" }, "a.js", MIN_BY_REDUCE),
      "Loopless: skipped | it matches .gitignore",
    );
    assert.match(await statusLine({}, "a.js", BROKEN_LOOP), /paused \| line 2 cannot be parsed/);
    assert.match(
      await statusLine({ ".looplessrc.json": { "[a](b)": 1 } }, "a.js", ""),
      /not checked \| unknown key "\[a] \(b\)".* \(\.looplessrc\.json, line \d\)$/,
    );
  });
});
