import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { describe, it } from "mocha";
import { BROKEN_LOOP, MIN_BY_REDUCE, SAFE_CHUNK_LOOP, ZIP_LOOP } from "../support/loops.ts";
import { COMMAND, CommandFolder } from "./command.ts";

const LOOPS = { "chunk.ts": SAFE_CHUNK_LOOP, "min-by.js": MIN_BY_REDUCE, "zip.js": ZIP_LOOP };

describe("linting from the command line", () => {
  it("exits 0 with nothing to report, and 1 with findings", () => {
    const folder = new CommandFolder({ ...LOOPS, "clean.js": "export const a = 1;\n" });
    assert.equal(folder.run("clean.js").status, 0);
    assert.equal(folder.run().status, 1);
    assert.equal(folder.read("chunk.ts"), SAFE_CHUNK_LOOP);
  });

  it("reports only the rules asked for", () => {
    const folder = new CommandFolder(LOOPS);
    assert.deepEqual(folder.rulesReported(), ["chunk", "min-by", "zip"]);
    assert.deepEqual(folder.rulesReported("--rule", "zip,chunk"), ["chunk", "zip"]);
    assert.deepEqual(folder.rulesReported("--rule=zip", "--rule=min-by"), ["min-by", "zip"]);
  });

  it("reports down to the level asked for", () => {
    const rules = { chunk: "hint", "min-by": "error", zip: "info" };
    const folder = new CommandFolder({ ...LOOPS, ".looplessrc.json": { rules } });
    assert.deepEqual(folder.rulesReported(), ["min-by", "zip"]);
    assert.deepEqual(folder.rulesReported("--level", "hint"), ["chunk", "min-by", "zip"]);
    assert.deepEqual(folder.rulesReported("--level", "warn"), ["min-by"]);
  });

  it("obeys .gitignore", () => {
    const folder = new CommandFolder({ ...LOOPS, ".gitignore": "*.js" });
    assert.deepEqual(folder.rulesReported(), ["chunk"]);
  });

  it("says why a named file is skipped", () => {
    const folder = new CommandFolder({
      "a.js": "function f(a){return a}".repeat(99),
      "b.d.ts": "",
    });
    const { status, stderr } = folder.run("a.js", "b.d.ts");
    assert.equal(status, 0);
    assert.match(stderr, /a\.js: skipped because it is minified\n.*b\.d\.ts: skipped because/);
    assert.equal(folder.run().stderr, "");
  });

  it("names a file that does not parse, and does the others", () => {
    const folder = new CommandFolder({ "a.js": BROKEN_LOOP, "b.ts": SAFE_CHUNK_LOOP });
    const { status, stderr } = folder.run("--fix");
    assert.equal(status, 2);
    assert.match(stderr, /^error: a\.js:2:37: cannot be parsed: /);
    assert.equal(folder.read("a.js"), BROKEN_LOOP);
    assert.match(folder.read("b.ts"), /chunk\(rows, 20\)/);
  });

  it("fixes nothing under a bad configuration, and says so once", () => {
    const folder = new CommandFolder({ ...LOOPS, ".looplessrc.json": { ignor: ["*.ts"] } });
    const { status, stderr } = folder.run("--fix");
    assert.equal(status, 2);
    assert.equal(stderr, 'error: .looplessrc.json: unknown key "ignor"; did you mean "ignore"?\n');
    assert.equal(folder.read("chunk.ts"), SAFE_CHUNK_LOOP);
  });

  it("ends quietly when the reader has left", async () => {
    const child = spawn(process.execPath, [COMMAND], { cwd: new CommandFolder(LOOPS).root });
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "close")]);
    assert.deepEqual([status, stderr], [1, ""]);
  });

  it("works where raw transfer's buffer cannot be reserved", function () {
    if (process.platform !== "linux") this.skip();
    const { root } = new CommandFolder({ "a.ts": SAFE_CHUNK_LOOP + "// filler\n".repeat(40_000) });
    const capped = ["-c", 'ulimit -v 2000000 && exec "$0" "$1"', process.execPath, COMMAND];
    const { stdout, stderr } = spawnSync("sh", capped, { cwd: root, encoding: "utf8" });
    assert.equal(stderr, "");
    assert.match(stdout, /1 finding in 1 file/);
  });
});

describe("fixing from the command line", () => {
  it("applies only safe rewrites with --fix", () => {
    const folder = new CommandFolder({ "a.ts": SAFE_CHUNK_LOOP, "b.js": MIN_BY_REDUCE });
    const { status, stdout } = folder.run("--fix");
    assert.equal(status, 1);
    assert.match(stdout, /Fixed 1 finding in 1 file\.\nChecked 2 files: 1 finding in 1 file left/);
    assert.match(folder.read("a.ts"), /chunk\(rows, 20\)/);
    assert.equal(folder.read("b.js"), MIN_BY_REDUCE);
  });

  it("applies the rest with --unsafe-fixes, and then has nothing to do", () => {
    const folder = new CommandFolder(LOOPS);
    assert.equal(folder.run("--fix", "--unsafe-fixes").status, 0);
    assert.match(folder.read("min-by.js"), /minBy\(offers/);
    assert.match(folder.read("zip.js"), /zip\(names, scores\)/);
    assert.equal(folder.run("--fix", "--unsafe-fixes").stdout, "Checked 3 files: no findings.\n");
  });

  it("counts accepted caveats as safe", () => {
    const folder = new CommandFolder({ "a.js": MIN_BY_REDUCE });
    const accept = folder.results()[0]?.messages[0]?.caveats.map(({ id }) => id);
    folder.write({ ".looplessrc.json": { accept } });
    assert.equal(folder.run("--fix").status, 0);
    assert.match(folder.read("a.js"), /minBy\(offers/);
  });

  it("imports from the project's library, or the one asked for", () => {
    const folder = new CommandFolder({
      "package.json": { dependencies: { "es-toolkit": "^1.54.0" } },
      "a.ts": SAFE_CHUNK_LOOP,
      "b.ts": SAFE_CHUNK_LOOP,
    });
    folder.run("--fix", "--unsafe-fixes", "a.ts");
    folder.run("--fix", "--library", "inline", "b.ts");
    assert.match(folder.read("a.ts"), /import \{ chunk \} from "es-toolkit"/);
    assert.match(folder.read("b.ts"), /function chunk/);
  });

  it("warns, and does not import, when the library asked for is not a dependency", () => {
    const folder = new CommandFolder({ "a.ts": SAFE_CHUNK_LOOP });
    assert.match(folder.run("--fix", "--library", "remeda").stderr, /remeda is not a dependency/);
    assert.match(folder.read("a.ts"), /function chunk/);
  });
});
