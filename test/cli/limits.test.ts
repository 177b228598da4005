import assert from "node:assert/strict";
import fs from "node:fs";
import { describe, it } from "mocha";
import { MAX_FILE_BYTES, MEGABYTE } from "../../server/src/project/files/limits.ts";
import { isSurelyShallow, SHALLOW_TOKENS } from "../../server/src/project/parsing/nesting.ts";
import { NESTED, withNesting } from "../project/nested-code.ts";
import { MIN_BY_REDUCE, SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { CommandFolder } from "./command.ts";

const KINDS = Object.keys(NESTED);
const TOO_DEEP = /^cannot be (parsed|analysed): the code is nested too deeply$/;
/** Small enough to be linted without a worker, and deep enough to crash the native parser. */
const SHORT_AND_DEEP = withNesting(MIN_BY_REDUCE, "arrays", 10_000);

function nestedFiles(depth: number): Record<string, string> {
  return Object.fromEntries(
    KINDS.map((kind) => [`${kind}.tsx`, withNesting(MIN_BY_REDUCE, kind, depth)]),
  );
}

describe("nesting", () => {
  it("works to 500 levels of every kind", () => {
    const { stdout, stderr } = new CommandFolder(nestedFiles(500)).run("--statistics");
    assert.equal(stderr, "");
    assert.match(stdout, new RegExp(`^ +${KINDS.length} .* min-by$`, "m"));
  });

  it("fixes a loop that lies 500 levels down", () => {
    const loop = SAFE_CHUNK_LOOP.replace("export ", "");
    const folder = new CommandFolder({
      "a.ts": `${"if (a) {\n".repeat(500)}${loop}${"}\n".repeat(500)}`,
    });
    assert.equal(folder.run("--fix").status, 0);
    assert.match(folder.read("a.ts"), /chunk\(rows, 20\)/);
  });

  it("refuses each file that is far deeper, and does the others", () => {
    const folder = new CommandFolder({ ...nestedFiles(100_000), "fine.js": MIN_BY_REDUCE });
    const results = folder.results();
    assert.equal(results.length, KINDS.length + 1);
    for (const { filePath, messages } of results) {
      const [first] = messages;
      if (filePath.endsWith("fine.js")) assert.equal(first?.ruleId, "min-by");
      else assert.match(first?.message ?? "", TOO_DEEP, filePath);
    }
  });

  for (const [size, code] of [
    ["short", SHORT_AND_DEEP],
    ["long", withNesting(MIN_BY_REDUCE, "arrows", 100_000)],
  ] as const) {
    it(`names a ${size} deep file that is the only one`, () => {
      const { status, stderr } = new CommandFolder({ "a.js": code }).run();
      assert.equal(status, 2);
      assert.match(stderr, /^error: a\.js.*nested too deeply\n$/);
    });

    it(`gives back ${size} deep code from standard input`, () => {
      const piped = new CommandFolder().pipe(code, "--stdin-filename", "a.js", "--fix");
      assert.deepEqual([piped.status, piped.stdout.toString()], [2, code]);
      assert.match(piped.stderr.toString(), /a\.js.*nested too deeply/);
    });

    it(`refuses a ${size} deep file under a cap on address space`, function () {
      if (process.platform !== "linux") this.skip();
      const folder = new CommandFolder({ "a.js": code, "b.js": MIN_BY_REDUCE });
      const { status, stdout, stderr } = folder.runUnder("ulimit -v 2000000");
      assert.equal(status, 2);
      assert.match(stderr, /^error: a\.js.*nested too deeply\n$/);
      assert.match(stdout, /1 finding in 1 file/);
    });
  }

  it("survives a helper module that is too deep", () => {
    const folder = new CommandFolder({ "a.js": MIN_BY_REDUCE, "lib.js": SHORT_AND_DEEP });
    const { status, stderr } = folder.run("a.js", "--library", "./lib.js");
    assert.equal(status, 2);
    assert.match(stderr, /lib\.js.*nested too deeply/);
  });

  it("parses natively only what a 4 MB stack holds", function () {
    if (process.platform === "win32") this.skip();
    const openers = ["[", "(", "{", "x={a:", "let a:A<", "`${", "@(", "new ", "do "];
    for (const opener of openers) {
      const [, start = "", unit = opener] = /^(x=|let a:)(.*)/.exec(opener) ?? [];
      let depth = SHALLOW_TOKENS;
      while (!isSurelyShallow(start + unit.repeat(depth))) depth -= 1;
      const folder = new CommandFolder({ "a.ts": start + unit.repeat(depth) });
      assert.match(folder.runUnder("ulimit -s 4096", "a.ts").stderr, /cannot be parsed/, opener);
    }
  });
});

describe("size", () => {
  it("fixes a file of 8 MB", () => {
    const line = `call(${JSON.stringify("text ".repeat(20))}, [1, 2, 3]);\n`;
    const filler = line.repeat(Math.ceil((8 * MEGABYTE) / line.length));
    const folder = new CommandFolder({ "a.ts": filler + SAFE_CHUNK_LOOP });
    assert.equal(folder.run("--fix").status, 0);
    assert.ok(folder.read("a.ts").includes("chunk(rows, 20)"));
  });

  it("refuses a file over the limit, and does the others", () => {
    const folder = new CommandFolder({ "a.js": "", "b.js": MIN_BY_REDUCE });
    fs.truncateSync(folder.path("a.js"), MAX_FILE_BYTES + 1);
    const { status, stdout, stderr } = folder.run();
    assert.deepEqual(
      [status, stderr],
      [2, "error: a.js: cannot be read: it is over the limit of 16 MB\n"],
    );
    assert.match(stdout, /1 finding in 1 file/);
  });

  it("refuses a file that needs more memory than there is, and does the others", () => {
    const huge = MIN_BY_REDUCE + "a(b, c);\n".repeat(900_000);
    const folder = new CommandFolder({ "a.js": huge, "b.js": MIN_BY_REDUCE });
    folder.environment.NODE_OPTIONS = "--max-old-space-size=64";
    const { stdout, stderr } = folder.run();
    assert.equal(stderr, "error: a.js: cannot be analysed: it needs more memory than there is\n");
    assert.match(stdout, /1 finding in 1 file/);
  });

  it("bounds the JSON of a huge file whose every fix reaches its helper", () => {
    const loops = Array.from({ length: 40 }, (_, n) => SAFE_CHUNK_LOOP.replace("pages", `p${n}`));
    const padding = "// filler\n".repeat(100_000);
    const folder = new CommandFolder({ "a.ts": `f();\n${padding}${loops.join("")}${padding}` });
    const messages = folder.results()[0]!.messages;
    assert.equal(messages.length, 40);
    assert.ok(messages[0]?.fix && !messages.at(-1)?.fix);
  });
});
