/** Fixes every JavaScript case for old runtimes, then parses it as they would and runs it. */
import assert from "node:assert/strict";
import { parse, type ecmaVersion } from "acorn";
import { describe, it } from "mocha";
import { readCases, type CaseExports } from "../engine/support/cases.ts";
import { fixAll, fixSafely } from "../engine/support/engine.ts";
import { assertSameBehaviour, load } from "../engine/support/run.ts";

function parsesAs(year: ecmaVersion, text: string): boolean {
  try {
    return !!parse(text, { ecmaVersion: year, sourceType: "module" });
  } catch {
    return false;
  }
}

for (const year of [2015, 2018, 2020] as const) {
  describe(`cases for ES${year}`, () => {
    for (const { name, text } of readCases().filter((one) => parsesAs(year, one.text))) {
      it(name, async () => {
        const settings = { filename: name, ecmaVersion: year, syntaxVersion: year };
        const before = load<CaseExports>(text, name);
        for (const [fix, inputs] of [
          [fixSafely, before.edge],
          [fixAll, before.ordinary],
        ] as const) {
          const fixed = fix(text, settings);
          if (fixed === text) continue;
          assert.ok(parsesAs(year, fixed), fixed);
          await assertSameBehaviour(before.subject, load(fixed, name).subject, inputs);
        }
      });
    }
  });
}
