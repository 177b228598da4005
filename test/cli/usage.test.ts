import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { CommandFolder } from "./command.ts";

describe("calling the command", () => {
  it("prints help", () => {
    const { status, stdout } = new CommandFolder().run("--help");
    assert.equal(status, 0);
    assert.match(stdout, /Usage:[^]*--unsafe-fixes[^]*Exit status/);
  });

  const WRONG_CALLS: [args: string[], message: string][] = [
    [["--fixx"], 'unknown option "--fixx"; did you mean "--fix"?'],
    [["--fix", "--rule", "chunk,minby"], 'unknown rule "minby"; did you mean "min-by"?'],
    [["--library", "lodahs"], 'unknown library "lodahs"; did you mean "lodash"?'],
    [["--fix", "--accept", "ties,emty"], 'unknown caveat "emty"; did you mean "empty"?'],
    [["--accept", "--fix"], "--accept needs a value"],
    [["explain", "minBy"], 'unknown rule "minBy"; did you mean "min-by"?'],
    [["explain", "zip", "chunk"], "explain takes one rule at most"],
    [["explain", "--fix"], 'unknown option "--fix"'],
    [["--level", "everything"], "expected one of hint, info, warn, error"],
    [["--format", "xml"], "expected one of text, json"],
    [["--level", "--fix"], "--level needs a value"],
    [["--fix=false"], "--fix takes no value"],
    [["--unsafe-fixes"], "--unsafe-fixes needs --fix"],
    [["--fix", ""], "a path is empty"],
    [["lsp"], "loopless lsp --stdio"],
    [["--fix", "missing"], "missing: cannot be read: no such file or directory"],
  ];
  for (const [args, message] of WRONG_CALLS) {
    it(`refuses ${JSON.stringify(args)} and changes nothing`, () => {
      const folder = new CommandFolder({ "a.ts": SAFE_CHUNK_LOOP });
      const { status, stderr } = folder.run(...args);
      assert.equal(status, 2);
      assert.ok(stderr.includes(message), stderr);
      assert.equal(folder.read("a.ts"), SAFE_CHUNK_LOOP);
    });
  }
});
