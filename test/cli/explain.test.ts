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

describe("loopless explain FILE:LINE", () => {
  const LOOPS = `export async function report(offers) {
  let total = 0;
  for (const offer of offers) {
    if (offer.active) total += offer.price;
  }
  let scale = 1;
  for (const offer of offers) scale **= offer.factor;
  const loaded = [];
  for (const offer of offers) loaded.push(await offer.details);
  const names = [];
  // loopless-disable-next-line map
  for (const offer of offers) names.push(offer.name);
  return [total, scale, loaded, names];
}
`;
  const explainLine = (line: number | string, files = {}) =>
    new CommandFolder({ "a.js": LOOPS, ...files }).run("explain", `a.js:${line}`);

  it("prints the plan, the verdict and the rewrite", () => {
    const { status, stdout } = explainLine(3);
    assert.equal(status, 0);
    assert.match(
      stdout,
      /^Plan for sum\n {2}source +list \(offers\)\n {2}stage +filter offer\.active$/m,
    );
    assert.match(stdout, /^ {2}level +hint, which --level hint shows$/m);
    assert.match(stdout, /^ {2}caveat +not-array: offers has to be an array$/m);
    assert.match(stdout, /^ {2}const total = sumBy\(/m);
  });

  it("takes a line of the body, and a position as a report gives it", () => {
    assert.equal(explainLine(4).stdout, explainLine("3:3").stdout);
  });

  it("shows what a loop that no rule knows was lifted to", () => {
    assert.match(
      explainLine(7).stdout,
      /core +scale = scale \*\* offer\.factor[^]*no rule has a name/,
    );
  });

  it("gives the reason for a refusal", () => {
    assert.match(
      explainLine(9).stdout,
      /Plan for map[^]*^Declined: an await or yield cannot move/m,
    );
  });

  it("says when a comment or the configuration hides a finding", () => {
    assert.match(explainLine(12).stdout, /a comment suppresses map here/);
    const settings = { rules: { sum: "off" }, ignore: ["a.js"] };
    const { stdout } = explainLine(3, { ".looplessrc.json": settings });
    assert.match(stdout, /off in the configuration[^]*A search skips this file/);
  });

  it("says when there is no loop", () => {
    assert.match(explainLine(2).stdout, /^a\.js:2 is not in a loop/);
  });

  it("fails on a file or line that is not there, or does not parse", () => {
    const failures = [
      [explainLine(99), /a\.js: has no line 99/],
      [explainLine(1, { "a.js": "for (;;" }), /a\.js: cannot be parsed/],
      [explain("b.js:1"), /b\.js: cannot be read/],
      [explain("b.js"), /needs a line too/],
    ] as const;
    for (const [{ status, stderr }, message] of failures) {
      assert.equal(status, 2);
      assert.match(stderr, message);
    }
  });
});
