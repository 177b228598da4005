import assert from "node:assert/strict";
import fc from "fast-check";
import { afterEach, describe, it } from "mocha";
import * as lsp from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { applyEdits } from "../../server/src/engine/index.ts";
import { FIX_ALL, FIX_WORKSPACE } from "../../server/src/lsp/protocol.ts";
import type { FixSummary, WorkspaceFixes } from "../../server/src/lsp/protocol.ts";
import { applySafeFixes } from "../../server/src/lsp/analysis/safe-fixes.ts";
import { editsBetween, oneEditBetween } from "../../server/src/lsp/actions/text-edits.ts";
import { Project } from "../../server/src/project/project.ts";
import { BROKEN_LOOP, MIN_BY_REDUCE, SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { TemporaryFolder } from "../support/temporary-folder.ts";
import { Editor, stopEditors, textEditsOf } from "./editor.ts";
import { MIN_VALUE_SEED, NESTED_CHUNK_LOOPS } from "./samples.ts";

const KIND = "source.fixAll.loopless";
const NOT_SAFE = MIN_BY_REDUCE + MIN_VALUE_SEED;

describe("language server: fixing all of a file", () => {
  afterEach(stopEditors);

  it("applies every pass of safe rewrites, and no caveat or repair", async () => {
    const tab = await (await Editor.start()).open("a.ts", NESTED_CHUNK_LOOPS + NOT_SAFE);
    const [action] = await tab.actionsAt("export", [KIND]);
    assert.equal(action?.kind, KIND);
    await tab.apply(textEditsOf(action.edit));
    assert.match(tab.content.getText(), /chunk\(rows, 20\)[^]*chunk\(columns, 5\)/);
    assert.deepEqual(tab.rules, ["min-by", "min-value-seed"]);
    assert.deepEqual(await tab.actionsAt("export", [KIND]), []);
  });

  it("does not touch the lines between two rewrites", async () => {
    const text = `${SAFE_CHUNK_LOOP}// between\n${NESTED_CHUNK_LOOPS}`;
    const tab = await (await Editor.start()).open("a.ts", text);
    const [action] = await tab.actionsAt("export", [KIND]);
    const replaced = textEditsOf(action?.edit).map(({ range }) => tab.content.getText(range));
    assert.match(replaced.join(), /rows\.slice/);
    assert.doesNotMatch(replaced.join(), /between|export|console/);
  });

  it("answers to the kinds above its own, and stays out of the light bulb", async () => {
    const tab = await (await Editor.start()).open("a.ts", SAFE_CHUNK_LOOP);
    const counts = [];
    for (const only of [["source"], ["source.fixAll"], ["source.fixAll.eslint"], undefined]) {
      counts.push((await tab.actionsAt("export", only)).length);
    }
    assert.deepEqual(counts, [1, 1, 0, 0]);
  });

  it("leaves hints alone, as --fix does", async () => {
    const editor = await Editor.start({ ".looplessrc.json": { rules: { chunk: "hint" } } });
    const tab = await editor.open("a.ts", SAFE_CHUNK_LOOP);
    assert.deepEqual(await tab.actionsAt("export", [KIND]), []);
    assert.equal((await editor.execute<FixSummary>(FIX_ALL, { uri: tab.uri })).fixed, 0);
  });

  it("keeps a save from waiting for a huge file, which the command still fixes", async () => {
    const editor = await Editor.start();
    const tab = await editor.open("a.ts", SAFE_CHUNK_LOOP + "// padding\n".repeat(50_000));
    assert.deepEqual(await tab.actionsAt("export", [KIND]), []);
    assert.match(editor.logged.join(), /a\.ts: was not fixed: it is too long/);
    assert.equal((await editor.execute<FixSummary>(FIX_ALL, { uri: tab.uri })).fixed, 1);
  });

  it("gives up between passes once it is overdue", () => {
    const folder = new TemporaryFolder();
    const options = new Project({ root: folder.root }).optionsFor(folder.path("a.ts"));
    let passes = 0;
    const fix = () => applySafeFixes(NESTED_CHUNK_LOOPS, options, () => ++passes > 1);
    assert.throws(fix, /took too long/);
  });

  it("as a command, sends the edit and counts what is left", async () => {
    const editor = await Editor.start();
    const tab = await editor.open("a.ts", NESTED_CHUNK_LOOPS + NOT_SAFE);
    assert.deepEqual(await editor.execute(FIX_ALL, { uri: tab.uri }), { fixed: 2, remaining: 2 });
    await tab.apply(textEditsOf(editor.appliedEdits[0]));
    assert.deepEqual(tab.rules, ["min-by", "min-value-seed"]);
  });

  it("as a command, says why it does nothing", async () => {
    const editor = await Editor.start();
    const obstacleIn = async (name: string, text: string) => {
      const { uri } = await editor.open(name, text);
      return (await editor.execute<FixSummary>(FIX_ALL, { uri })).obstacle ?? "";
    };
    assert.match(await obstacleIn("a.js", BROKEN_LOOP), /cannot be parsed/);
    assert.match(await obstacleIn("node_modules/a.ts", SAFE_CHUNK_LOOP), /node_modules/);
    await assert.rejects(editor.execute(FIX_ALL), /the URI of an open document/);
  });

  it("as a command, says what would help when nothing is safe", async () => {
    const editor = await Editor.start({ "quiet/.looplessrc.json": { rules: { chunk: "hint" } } });
    const adviceFor = async (name: string, text: string) => {
      const { uri } = await editor.open(name, text);
      return (await editor.execute<FixSummary>(FIX_ALL, { uri })).advice ?? "";
    };
    assert.match(
      await adviceFor("a.js", MIN_BY_REDUCE),
      /^Accepting "ties".* would make 1 rewrite safe/,
    );
    assert.match(await adviceFor("b.ts", MIN_VALUE_SEED), /repair.*light bulb/);
    assert.match(await adviceFor("quiet/c.ts", SAFE_CHUNK_LOOP), /only hints/);
    assert.match(await adviceFor("d.js", ""), /no findings/);
  });

  it("makes edits that turn any text into any other", () => {
    const texts = fc.string({ unit: fc.constantFrom("a\n", "b\r\n", "\n", "🍋", "c") });
    fc.assert(
      fc.property(texts, texts, (before, after) => {
        assert.equal(applyEdits(before, editsBetween(before, after)), after);
        assert.equal(applyEdits(before, [oneEditBetween(before, after)]), after);
      }),
      { seed: 1, numRuns: 1000 },
    );
    const [before, after] = ["a\n".repeat(2000), "b\n".repeat(2000)];
    assert.deepEqual(editsBetween(before, after), [{ start: 0, end: 4000, text: after }]);
  });
});

describe("language server: fixing the workspace", () => {
  afterEach(stopEditors);

  it("fixes saved and open texts, and writes nothing itself", async () => {
    const editor = await Editor.start({ "a.ts": SAFE_CHUNK_LOOP, "b.ts": "", "c.ts": NOT_SAFE });
    await editor.open("b.ts", NESTED_CHUNK_LOOPS);
    const { fixed, changes } = await editor.execute<WorkspaceFixes>(FIX_WORKSPACE);
    assert.equal(fixed, 3);
    assert.deepEqual(
      changes.map(({ textDocument }) => textDocument),
      [
        { uri: editor.uri("a.ts"), version: null },
        { uri: editor.uri("b.ts"), version: 1 },
      ],
    );
    assert.deepEqual(editor.appliedEdits, [{ documentChanges: changes }]);
    assert.equal(editor.folder.read("a.ts"), SAFE_CHUNK_LOOP);
  });

  it("gives both sides of each diff, when asked", async () => {
    const editor = await Editor.start({ "a.ts": NESTED_CHUNK_LOOPS });
    const run = (request: object) => editor.execute<WorkspaceFixes>(FIX_WORKSPACE, request);
    const { texts, ...rest } = await run({ dryRun: true, texts: true });
    assert.deepEqual(rest, await run({ dryRun: true }));
    const saved = TextDocument.create("", "", 0, NESTED_CHUNK_LOOPS);
    const after = TextDocument.applyEdits(saved, textEditsOf({ documentChanges: rest.changes }));
    assert.deepEqual(texts, [{ before: NESTED_CHUNK_LOOPS, after, fixed: 2 }]);
  });

  it("asks for confirmation where the client can give it", async () => {
    const workspaceEdit = { documentChanges: true, changeAnnotationSupport: {} };
    const capabilities = { workspace: { applyEdit: true, workspaceEdit } };
    const editor = await Editor.start({ "a.ts": SAFE_CHUNK_LOOP }, { capabilities });
    await editor.execute(FIX_WORKSPACE);
    const [edit] = textEditsOf(editor.appliedEdits[0]);
    assert.ok(lsp.AnnotatedTextEdit.is(edit));
    assert.ok(editor.appliedEdits[0]?.changeAnnotations?.[edit.annotationId]?.needsConfirmation);
  });

  it("names the files that it cannot fix, and fixes the rest", async () => {
    const latin1 = Buffer.from(`// café\n${SAFE_CHUNK_LOOP}`, "latin1");
    const editor = await Editor.start({
      "a.js": BROKEN_LOOP,
      "b.ts": latin1,
      "c.ts": SAFE_CHUNK_LOOP,
    });
    const { fixed, failures } = await editor.execute<WorkspaceFixes>(FIX_WORKSPACE, {
      dryRun: true,
    });
    assert.deepEqual([fixed, failures, editor.appliedEdits], [1, 2, []]);
    assert.match(editor.logged.join(), /a\.js: .*cannot be parsed.*b\.ts: .*not UTF-8/);
  });
});
