/** The engine skips work that cannot lead to a shown finding. That must never change what is found. */
import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { IDIOMS } from "../../server/src/engine/idioms/index.ts";
import type { Finding } from "../../server/src/engine/index.ts";
import { readCases } from "./support/cases.ts";
import { findingsIn, type Settings } from "./support/engine.ts";

const CASES = readCases();

const found = (settings: Settings = {}, isWanted = (_: Finding) => true) =>
  CASES.flatMap(({ name, text }) =>
    findingsIn(text, { filename: name, ...settings })
      .filter(isWanted)
      .map(({ rule, head }) => `${name}:${head.start} ${rule}`),
  );

describe("on every case", () => {
  it("the default level finds what all levels do, less the hints", () => {
    assert.deepEqual(
      found({ minimumLevel: "info" }),
      found({}, ({ level }) => level !== "hint"),
    );
  });

  it("a rule that is asked for alone takes no loop from another", () => {
    const only = ["sum", "map", "zip"];
    assert.deepEqual(
      found({ only }),
      found({}, ({ rule }) => only.includes(rule)),
    );
  });

  it("what the rules say they need loses no finding", () => {
    const expected = found();
    const hooks = IDIOMS.flatMap(({ ending, source }) => [ending ?? [], source ?? []].flat());
    const needs = hooks.map((hook) => hook.needs);
    for (const hook of hooks) hook.needs = () => true;
    try {
      assert.deepEqual(found(), expected);
    } finally {
      hooks.forEach((hook, at) => (hook.needs = needs[at]!));
    }
  });
});
