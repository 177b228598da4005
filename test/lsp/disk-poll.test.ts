import assert from "node:assert/strict";
import fs from "node:fs";
import { mock } from "node:test";
import { afterEach, describe, it } from "mocha";
import { FileChangeType } from "vscode-languageserver";
import { DiskPoll } from "../../server/src/lsp/workspace/disk-poll.ts";
import { TemporaryFolder } from "../support/temporary-folder.ts";

const { Created, Changed, Deleted } = FileChangeType;

/** Its rounds are run by hand, and the clock stands still so that none is cut short. */
function following(names: string[]) {
  const folder = new TemporaryFolder(Object.fromEntries(names.map((name) => [name, ""])));
  const roots = [folder.root];
  const poll = new DiskPoll({
    folderAtOrAbove: (entry) => roots.find((root) => entry.startsWith(root)),
  });
  poll.stop();
  for (const name of names) poll.followFile(folder.path(name), fs.statSync(folder.path(name)));
  const clock = mock.method(performance, "now", () => 0);
  const look = () => poll.look().map(({ entry, type }) => [folder.relative(entry), type]);
  return { folder, roots, poll, look, clock };
}

const many = (count: number) => Array.from({ length: count }, (_, index) => `src/${index}.js`);

describe("language server: looking at the disk again", () => {
  afterEach(() => mock.restoreAll());

  it("finds each change once", () => {
    const { folder, look } = following(["src/a.js", "src/b.js"]);
    assert.deepEqual(look(), []);
    folder.write({ "src/a.js": "a", "src/c.js": "", "src/notes.txt": "" });
    fs.rmSync(folder.path("src/b.js"));
    assert.deepEqual(look().sort(), [
      ["src/a.js", Changed],
      ["src/b.js", Deleted],
      ["src/c.js", Created],
    ]);
    assert.deepEqual(look(), []);
  });

  it("does not repeat what the client has reported", () => {
    const { folder, poll, look } = following(["src/a.js", "old/a.js", "old/package.json"]);
    folder.write({ "src/a.js": "a", "src/.gitignore": "" });
    fs.rmSync(folder.path("old"), { recursive: true });
    poll.note({ entry: folder.path("src/a.js"), type: Changed });
    poll.note({ entry: folder.path("src/.gitignore"), type: Created });
    poll.note({ entry: folder.path("old"), type: Deleted });
    assert.deepEqual(look(), []);
  });

  it("settles on a file that became a folder, and on links that lead nowhere or in a circle", () => {
    const { folder, look } = following(["src/chart.js"]);
    fs.rmSync(folder.path("src/chart.js"));
    folder.write({ "src/chart.js/a.js": "" });
    folder.link("src/lost.js", "nowhere");
    folder.link("src/self.js", "self.js");
    assert.deepEqual(look().sort(), [
      ["src/chart.js", Created],
      ["src/lost.js", Created],
      ["src/self.js", Created],
    ]);
    assert.deepEqual(look(), []);
  });

  it("looks at a bounded number in a round, and comes to all in turn", () => {
    const { folder, look } = following(many(2000));
    folder.write({ "src/999.js": "a" });
    const stat = mock.method(fs, "statSync");
    const changes = look();
    assert.ok(stat.mock.callCount() <= 501, `${stat.mock.callCount()} looks`);
    for (let round = 0; round < 8; round++) changes.push(...look());
    assert.deepEqual(changes, [["src/999.js", Changed]]);
  });

  it("cuts a round short on a slow disk", () => {
    const { look, clock } = following(many(50));
    const stat = mock.method(fs, "statSync");
    clock.mock.mockImplementation(() => 6 * stat.mock.callCount());
    look();
    assert.ok(stat.mock.callCount() <= 4, `${stat.mock.callCount()} looks`);
  });

  it("lets go of a folder that has left the workspace", () => {
    const { folder, roots, look } = following(["a.js"]);
    roots.pop();
    folder.write({ "a.js": "a" });
    assert.deepEqual(look(), []);
  });

  it("has one timer, which does not keep the process alive", () => {
    const folder = new TemporaryFolder({ "a.js": "" });
    const timeout = mock.method(globalThis, "setTimeout");
    const poll = new DiskPoll({
      folderAtOrAbove: (entry) => (entry === folder.root ? entry : undefined),
    });
    assert.equal(timeout.mock.callCount(), 0);
    poll.followFolder(folder.root);
    poll.stop();
    assert.deepEqual(
      timeout.mock.calls.map(({ result }) => result?.hasRef()),
      [false],
    );
  });
});
