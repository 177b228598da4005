import assert from "node:assert/strict";
import { before, describe, it } from "mocha";
import { RULES } from "../../server/src/engine/index.ts";
import { isBugRule } from "../../server/src/project/reporting/manual.ts";
import { check, type Verdict } from "./check.ts";
import { Figures } from "./figures.ts";
import { programFrom } from "./programs/program.ts";
import { shrink } from "./shrink.ts";
import { trials, type Trial } from "./trials.ts";

const SEED = 1;
const PROGRAMS = 1500;
const FIXES_PER_RULE = 2;

/** Their repairs change behaviour on purpose. */
const BUG_RULES = RULES.filter(isBugRule).map(({ id }) => id);

describe("generated programs", () => {
  const figures = new Figures();
  const results: (Trial & Verdict)[] = [];

  before(async () => {
    for (const trial of trials(SEED, PROGRAMS)) {
      const verdict = await check(programFrom(trial.recipe), trial.drafts);
      figures.add(verdict);
      results.push({ ...trial, ...verdict });
    }
  });

  it("behave the same once rewritten, except on data that a caveat names", async () => {
    const failed = results.find(({ failure }) => failure);
    if (!failed?.failure) return;
    const { kind, report } = await shrink(failed.recipe, failed.drafts, failed.failure);
    const command = `npm run test:generated -- --programs ${PROGRAMS} --seed ${SEED}`;
    assert.fail(`${kind}\n${report}\n\nFor every kind of failure: ${command}`);
  });

  it("mostly get a fix", () => {
    assert.ok(figures.rewritten > PROGRAMS / 2, `only ${figures.rewritten} were rewritten`);
  });

  it("get fixes from every rule", () => {
    const ids = RULES.map(({ id }) => id).filter((id) => !BUG_RULES.includes(id));
    const neglected = ids.filter((id) => figures.fixesBy(id) < FIXES_PER_RULE);
    assert.deepEqual(neglected, []);
  });

  for (const caveat of ["ties", "empty", "missing-key", "not-array", "size", "calls"] as const) {
    it(`fail the check when the findings lose the caveat ${caveat}`, async () => {
      const passing = results.filter(
        ({ failure, excused }) => !failure && excused.includes(caveat),
      );
      for (const { recipe, drafts } of passing) {
        if ((await check(programFrom(recipe), drafts, caveat)).failure) return;
      }
      assert.fail(`none of ${passing.length} programs fails`);
    });
  }
});
