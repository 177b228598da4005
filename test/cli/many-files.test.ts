import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { text } from "node:stream/consumers";
import { describe, it } from "mocha";
import { withNesting } from "../project/nested-code.ts";
import { SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { COMMAND, CommandFolder } from "./command.ts";

const NAMES = Array.from({ length: 150 }, (_, index) => `src/${1000 + index}.ts`);
const manyLoops = () =>
  new CommandFolder(Object.fromEntries(NAMES.map((name) => [name, SAFE_CHUNK_LOOP])));
const listing = (folder: CommandFolder) =>
  fs
    .readdirSync(folder.path("src"))
    .map((name) => `src/${name}`)
    .sort();

function fixedLoop(): string {
  const folder = new CommandFolder({ "a.ts": SAFE_CHUNK_LOOP });
  folder.run("--fix");
  return folder.read("a.ts");
}

describe("a run in several processes", () => {
  it("reports files in order, as it would each alone", () => {
    const folder = manyLoops();
    const results = folder.results();
    assert.deepEqual(
      results.map(({ filePath }) => folder.relative(filePath)),
      NAMES,
    );
    assert.deepEqual(results.slice(-1), folder.results(NAMES.at(-1)!));
  });

  it("counts every fix when one file crashes a worker", () => {
    const folder = manyLoops();
    const deep = withNesting(SAFE_CHUNK_LOOP, "arrays", 20_000);
    folder.write({ [NAMES[30]!]: deep });
    const { status, stdout } = folder.run("--fix");
    assert.equal(status, 2);
    assert.match(stdout, /^Fixed 149 findings in 149 files/);
    assert.equal(folder.read(NAMES[30]!), deep);
  });

  it("ends quietly when the reader has left", async () => {
    const child = spawn(process.execPath, [COMMAND], { cwd: manyLoops().root });
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "close")]);
    assert.deepEqual([status, stderr], [1, ""]);
  });
});

describe("an unreliable disk", () => {
  if (process.platform === "win32") return;

  for (const signal of ["SIGINT", "SIGTERM", "SIGKILL"] as const) {
    it(`leaves each file old or new after ${signal} during --fix`, async () => {
      const folder = manyLoops();
      const fixed = fixedLoop();
      const watcher = fs.watch(folder.path("src"));
      const child = spawn(process.execPath, [COMMAND, "--fix"], {
        cwd: folder.root,
        detached: true,
      });
      const closed = once(child, "close");
      await once(watcher, "change");
      // The whole group, as a terminal or a CI runner would.
      process.kill(-child.pid!, signal);
      watcher.close();
      assert.deepEqual(await closed, [null, signal]);
      for (const name of NAMES) assert.ok([SAFE_CHUNK_LOOP, fixed].includes(folder.read(name)));

      assert.equal(folder.run("--fix").status, 0);
      assert.ok(NAMES.every((name) => folder.read(name) === fixed));
      if (signal !== "SIGKILL") assert.deepEqual(listing(folder), NAMES);
    });
  }

  it("removes the temporary file of a run that was killed", () => {
    const folder = new CommandFolder({ "src/a.ts": SAFE_CHUNK_LOOP });
    const { pid: ended } = folder.run("--version");
    const inUse = `src/.loopless-${process.pid}-b.tmp`;
    folder.write({ [`src/.loopless-${ended}-a.tmp`]: "", [inUse]: "" });
    folder.run("--fix");
    assert.deepEqual(listing(folder), [inUse, "src/a.ts"]);
  });

  it("leaves a file old, and no litter, when a write fails part-way", () => {
    const long = SAFE_CHUNK_LOOP + "// filler\n".repeat(5000);
    const folder = new CommandFolder({ "src/a.ts": long, "src/b.ts": SAFE_CHUNK_LOOP });
    const { status, stderr } = folder.runUnder("ulimit -f 16", "--fix");
    assert.deepEqual([status, stderr], [2, "error: src/a.ts: was not fixed: file too large\n"]);
    assert.deepEqual([folder.read("src/a.ts"), folder.read("src/b.ts")], [long, fixedLoop()]);
    assert.deepEqual(listing(folder), ["src/a.ts", "src/b.ts"]);
  });

  it("passes over symlink cycles and named pipes", () => {
    const folder = new CommandFolder({
      "src/a.ts": SAFE_CHUNK_LOOP,
      "tsconfig.json": { extends: "./pipe.json" },
    });
    folder.link("src/up", "..");
    folder.link("src/x.ts", "y.ts");
    folder.link("src/y.ts", "x.ts");
    const pipes = ["src/pipe.ts", "pipe.json", "src/.looplessrc.json", "src/.gitignore"];
    execFileSync("mkfifo", pipes, { cwd: folder.root });
    folder.link("src/to-pipe.ts", "pipe.ts");
    assert.deepEqual(folder.rulesReported(), ["chunk"]);
    assert.match(folder.run("src/pipe.ts").stderr, /pipe\.ts: is not a regular file/);
    assert.match(folder.run("src/x.ts").stderr, /x\.ts: cannot be read: too many symbolic links/);
  });
});
