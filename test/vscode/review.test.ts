import assert from "node:assert/strict";
import { after, afterEach, describe, it } from "mocha";
import { commands, window } from "vscode";
import { SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { append, discardEditors, open, read, remove, until, write } from "./editor.ts";

const REWRITE = /chunk\(rows, 20\)/;

async function startReview(): Promise<{ wasApplied: Thenable<boolean> }> {
  const wasApplied = commands.executeCommand<boolean>("loopless.fixWorkspace");
  await until("the diff", () =>
    window.tabGroups.activeTabGroup.activeTab?.label.startsWith("Loopless: Safe Rewrites"),
  );
  return { wasApplied };
}

describe("Fix Workspace in VS Code", () => {
  afterEach(discardEditors);
  after(() => remove("review"));

  it("changes nothing when it is discarded", async () => {
    await write("review/saved.ts", SAFE_CHUNK_LOOP);
    const { wasApplied } = await startReview();
    await commands.executeCommand("loopless.review.discard");
    assert.equal(await wasApplied, false);
    assert.equal(await read("review/saved.ts"), SAFE_CHUNK_LOOP);
  });

  it("saves what was saved, keeps what was typed, and leaves out what has changed or gone", async () => {
    await write("review/saved.ts", `\ufeff${SAFE_CHUNK_LOOP.replaceAll("\n", "\r\n")}`);
    for (const name of ["unsaved", "edited", "gone"])
      await write(`review/${name}.ts`, SAFE_CHUNK_LOOP);
    const unsaved = await open("review/unsaved.ts");
    await append(unsaved, "// Before.\n");
    const { wasApplied } = await startReview();
    const edited = await open("review/edited.ts");
    await append(edited, "// Meanwhile.\n");
    await remove("review/gone.ts");

    await commands.executeCommand("loopless.review.apply");

    assert.equal(await wasApplied, true);
    assert.match(await read("review/saved.ts"), /^\ufeff[^]*chunk\(rows, 20\);\r\n/);
    assert.match(unsaved.document.getText(), REWRITE);
    assert.match(unsaved.document.getText(), /\/\/ Before\./);
    assert.equal(await read("review/unsaved.ts"), SAFE_CHUNK_LOOP);
    assert.equal(edited.document.getText(), `${SAFE_CHUNK_LOOP}// Meanwhile.\n`);
    await assert.rejects(read("review/gone.ts"));
  });
});
