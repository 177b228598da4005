import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { wrap } from "../../server/src/cli/wrap.ts";
import { RULES } from "../../server/src/engine/index.ts";
import { CommandFolder } from "./command.ts";

const explain = (...args: string[]) => new CommandFolder().run("explain", ...args);

describe("loopless explain", () => {
  it("lists every rule with its level, within 80 columns", () => {
    const { status, stdout } = explain();
    assert.equal(status, 0);
    for (const { id, level } of RULES)
      assert.match(stdout, new RegExp(`^  ${id} +${level}  \\S`, "m"));
    assert.doesNotMatch(stdout, /^.{81}/m);
  });

  it("shows one rule with its example", () => {
    const { status, stdout } = explain("chunk");
    assert.equal(status, 0);
    assert.match(stdout, /^chunk\n[^]*^Default level: info\nIn Ruby: each_slice$/m);
    assert.match(stdout, /^Before\n {2}for \(let i[^]*^After\n {2}for \(const batch of chunk\(/m);
    assert.match(stdout, /`\/\/ loopless-disable-next-line chunk`/);
  });

  it("says that no flag applies a repair", () => {
    assert.match(explain("falsy-zero").stdout, /^Repaired$[^]*no\sflag\sapplies\sit/m);
  });

  it("needs no valid configuration", () => {
    assert.equal(new CommandFolder({ ".looplessrc.json": "{" }).run("explain", "zip").status, 0);
  });

  it("never breaks a line inside code", () => {
    assert.deepEqual(wrap("put `a long comment`, then go on", 10), [
      "put",
      "`a long comment`,",
      "then go on",
    ]);
  });
});
