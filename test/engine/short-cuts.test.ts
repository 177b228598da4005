/** The engine skips work that cannot lead to a shown finding. That must never change what is found. */
import assert from "node:assert/strict";
import { before, describe, it } from "mocha";
import { tryingEveryRule } from "./support/every-rule.ts";

import { readCases } from "./support/cases.ts";
import { findingsIn, type Settings } from "./support/engine.ts";

const CASES = readCases();

const found = (settings: Settings = {}) =>
  CASES.flatMap(({ name, text }) =>
    findingsIn(text, { filename: name, ...settings }).map(({ rule, level, head }) => ({
      name,
      rule,
      level,
      head,
    })),
  );

describe("on every case", () => {
  let all: ReturnType<typeof found>;
  before(() => (all = found()));

  it("the default level finds what all levels do, less the hints", () => {
    assert.deepEqual(
      found({ minimumLevel: "info" }),
      all.filter(({ level }) => level !== "hint"),
    );
  });

  it("a rule that is asked for alone takes no loop from another", () => {
    const only = ["sum", "zip"];
    assert.deepEqual(
      found({ only }),
      all.filter(({ rule }) => only.includes(rule)),
    );
  });

  it("what the rules say they need loses no finding", () => {
    assert.deepEqual(tryingEveryRule(found), all);
  });
});
