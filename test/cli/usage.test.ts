import assert from "node:assert/strict";
import { describe, it } from "mocha";
import manifest from "../../package.json" with { type: "json" };
import { SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { CommandFolder } from "./command.ts";

describe("calling the command", () => {
  it("prints help", () => {
    const { status, stdout } = new CommandFolder().run("--help");
    assert.equal(status, 0);
    assert.match(stdout, /Usage:[^]*--unsafe-fixes[^]*Exit status/);
  });

  it("keeps its help within 80 columns", () => {
    assert.doesNotMatch(new CommandFolder().run("-h").stdout, /^.{81}/m);
  });

  it("prints its version", () => {
    assert.equal(new CommandFolder().run("--version").stdout, `${manifest.version}\n`);
  });

  const WRONG_CALLS: [args: string[], message: string][] = [
    [["--fixx"], 'unknown option "--fixx"; did you mean "--fix"?'],
    [["--fix", "--rule", "chunk,minby"], 'unknown rule "minby"; did you mean "min-by"?'],
    [["--library", "lodahs"], 'unknown library "lodahs"; did you mean "lodash"?'],
    [["--fix", "--accept", "ties,emty"], 'unknown caveat "emty"; did you mean "empty"?'],
    [["--accept", "--fix"], "--accept needs a value"],
    [["explain", "minBy"], 'unknown rule "minBy"; did you mean "min-by"?'],
    [["explain", "zip", "chunk"], "explain takes one rule, one caveat or one FILE:LINE"],
    [["explain", "--fix"], 'unknown option "--fix"'],
    [["--level", "everything"], "expected one of hint, info, warn, error"],
    [["--format", "xml"], "expected one of text, concise, json"],
    [["--level", "--fix"], "--level needs a value"],
    [["--fix=false"], "--fix takes no value"],
    [["--unsafe-fixes"], "--unsafe-fixes needs --fix"],
    [["--fix", ""], "a path is empty"],
    [["--diff", "--format", "json"], "cannot go with --format"],
    [["--diff", "--statistics"], "cannot go with --statistics"],
    [["--statistics", "--format", "sarif"], "--statistics prints text or json"],
    [["--fix", "--stdin-filename", "b.ts", "a.ts"], "takes no paths"],
    [["-"], "name it with --stdin-filename"],
    [["init", "src"], "init takes no path"],
    [
      ["--fix", "--config", "no.json"],
      "no.json: cannot be the configuration: there is no such file",
    ],
    [["--fix", "--config", "package.json"], 'package.json: has no "loopless" key'],
    [
      ["--fix", "--library", "./no.js"],
      "no.js: cannot be the library that --library names: no such",
    ],
    [["--fix", "--library", "./a"], "with its extension"],
    [["--fix", "docs"], "docs: has no JavaScript or TypeScript files to lint"],
    [["lsp"], "loopless lsp --stdio"],
    [["--fix", "missing"], "missing: cannot be read: no such file or directory"],
  ];
  for (const [args, message] of WRONG_CALLS) {
    it(`refuses ${JSON.stringify(args)} and changes nothing`, () => {
      const folder = new CommandFolder({ "a.ts": SAFE_CHUNK_LOOP, "docs/a.md": "" });
      const { status, stderr } = folder.run(...args);
      assert.equal(status, 2);
      assert.ok(stderr.includes(message), stderr);
      assert.equal(folder.read("a.ts"), SAFE_CHUNK_LOOP);
    });
  }
});
