import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { BROKEN_LOOP, MIN_BY_REDUCE, SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { CommandFolder } from "./command.ts";

describe("--stdin-filename", () => {
  it("lints standard input under that file's configuration", () => {
    const folder = new CommandFolder({ "src/.looplessrc.json": { rules: { "min-by": "error" } } });
    const { status, stdout } = folder.pipe(MIN_BY_REDUCE, "--stdin-filename", "src/new/a.js", "-");
    assert.equal(status, 1);
    assert.match(String(stdout), /^src\/new\/a\.js:2:\d+ {2}error {2}min-by/);
  });

  it("prints the fixed code with --fix, and leaves the file alone", () => {
    const input = `\ufeff${SAFE_CHUNK_LOOP}`;
    const folder = new CommandFolder({ "a.ts": input });
    const { status, stdout, stderr } = folder.pipe(input, "--fix", "--stdin-filename", "a.ts");
    assert.equal(status, 0);
    assert.match(String(stderr), /^Fixed 1 finding/);
    assert.equal(folder.read("a.ts"), input);
    folder.run("--fix");
    assert.equal(String(stdout), folder.read("a.ts"));
  });

  it("prints a patch with --diff", () => {
    const { stdout } = new CommandFolder().pipe(SAFE_CHUNK_LOOP, "--diff", "--stdin-filename=a.ts");
    assert.match(String(stdout), /^--- a\/a\.ts\n[^]*^\+.*chunk\(rows, 20\)/m);
  });

  const UNCHANGED: [what: string, input: string, settings: object, status: number][] = [
    ["has no safe rewrite", MIN_BY_REDUCE, {}, 1],
    ["does not parse", BROKEN_LOOP, {}, 2],
    ["is ignored", SAFE_CHUNK_LOOP, { ignore: ["a.ts"] }, 0],
    ["has a bad configuration", SAFE_CHUNK_LOOP, { rule: {} }, 2],
    ["has a missing helper module", SAFE_CHUNK_LOOP, { library: "./gone.ts" }, 2],
  ];
  for (const [what, input, settings, expected] of UNCHANGED) {
    it(`gives back code that ${what}`, () => {
      const folder = new CommandFolder({ ".looplessrc.json": settings });
      const { status, stdout } = folder.pipe(input, "--fix", "--stdin-filename", "a.ts");
      assert.deepEqual([status, String(stdout)], [expected, input]);
    });
  }
});
