import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { CommandFolder } from "./command.ts";

/** Its only caveats are ties and empty. */
const SHORTEST = `export function shortest(words: string[]): string {
  return words.reduce((a, b) => (a.length < b.length ? a : b));
}
`;

const project = (accept?: string[]) =>
  new CommandFolder({ "a.ts": SHORTEST, ".looplessrc.json": { accept } });

describe("accepting caveats", () => {
  const WAYS: [way: string, setting: string[] | undefined, args: string[]][] = [
    ["with a list", undefined, ["--accept", "ties,empty"]],
    ["with a repeated flag", undefined, ["--accept=ties", "--accept=empty"]],
    ["in the configuration", ["ties", "empty"], []],
    ["with a flag that adds to the configuration", ["ties"], ["--accept", "empty"]],
  ];
  for (const [way, setting, args] of WAYS) {
    it(`${way} lets --fix apply the rewrite`, () => {
      const folder = project(setting);
      assert.equal(folder.run("--fix", ...args).status, 0);
      assert.match(folder.read("a.ts"), /return minBy\(words, /);
    });
  }

  it("leaves a rewrite alone while one of its caveats is not accepted", () => {
    const folder = project();
    assert.equal(folder.run("--fix", "--accept", "ties").status, 1);
    assert.equal(folder.read("a.ts"), SHORTEST);
  });

  it("still lists them in the text report", () => {
    const { stdout } = project().run("--accept", "ties,empty");
    assert.match(
      stdout,
      /accepted: .+ \(ties\)\n +accepted: .+ \(empty\)\n +safe: --fix applies it/,
    );
  });

  it("sets one that is accepted apart from one that is not", () => {
    assert.match(
      project().run("--accept", "ties").stdout,
      /accepted: .+ \(ties\)\n +caveat: .+ \(empty\)/,
    );
  });

  it("turns a JSON suggestion into a fix, and keeps the caveats", () => {
    const folder = project();
    const suggested = folder.results()[0]!.messages[0]!;
    const [result] = folder.results("--accept", "ties,empty");
    const accepted = result!.messages[0]!;
    assert.equal(suggested.fix, undefined);
    assert.deepEqual(accepted.fix, suggested.suggestions![0]!.fix);
    assert.equal(accepted.suggestions, undefined);
    assert.deepEqual(
      accepted.caveats.map(({ id }) => id),
      ["ties", "empty"],
    );
    assert.equal(result!.fixableWarningCount, 1);
  });
});
