import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { LIBRARY_NAMES, RULES } from "../../server/src/engine/index.ts";
import { parse } from "../../server/src/project/parsing/parser.ts";
import { asCommonJs, readCases, type Case, type CaseExports } from "./support/cases.ts";
import { fixAll, fixSafely, rulesIn, type Settings } from "./support/engine.ts";
import { assertSameBehaviour, load } from "./support/run.ts";
import { typeErrorsIn } from "./support/type-check.ts";

/** Their repairs change behaviour on purpose, so no run applies them. */
const BUG_RULES = ["missing-accumulator", "falsy-zero", "min-value-seed", "foreach-return"];

const MODES = [
  { name: "safe", fix: fixSafely, inputs: ["ordinary", "edge"] },
  { name: "unsafe", fix: fixAll, inputs: ["ordinary"] },
] as const;

const CASES = readCases();

function commentsIn(text: string, filename: string): string[] {
  const lang = filename.endsWith(".ts") ? "ts" : "jsx";
  // A comment that moves may be indented anew.
  return parse(text, { lang, sourceType: "module" }).comments.map(({ value }) =>
    value.trim().replace(/\s+/g, " "),
  );
}

function assertExpectation({ text, wanted, banned }: Case, settings: Settings): void {
  const reported = rulesIn(text, settings);
  for (const rule of banned) assert.ok(!reported.includes(rule), `wrongly reported as ${rule}`);
  const exists = (rule: string) => RULES.some(({ id }) => id === rule);
  if (wanted.length === 0 || !wanted.every(exists)) return;

  const rule = wanted.find((rule) => reported.includes(rule));
  assert.ok(rule, `expected ${wanted.join(" or ")}, but found [${reported}]`);
  if (BUG_RULES.includes(rule)) return;
  const remaining = rulesIn(fixAll(text, settings), settings);
  assert.ok(!remaining.includes(rule), `${rule} is reported, but not rewritten`);
}

async function assertFaithful(
  { name, text }: Case,
  fixed: string,
  inputs: readonly ("ordinary" | "edge")[],
): Promise<void> {
  const kept = commentsIn(fixed, name);
  const lost = commentsIn(text, name).filter((comment) => !kept.includes(comment));
  assert.deepEqual(lost, [], "comments are lost");

  const before = load<CaseExports>(text, name);
  const after = load<CaseExports>(fixed, name);
  for (const list of inputs) await assertSameBehaviour(before.subject, after.subject, before[list]);
}

for (const library of LIBRARY_NAMES) {
  const moduleSystem = library === "lodash" ? "commonjs" : "esm";
  const cases = moduleSystem === "commonjs" ? CASES.map(asCommonJs) : CASES;
  const settingsFor = ({ name }: Case): Settings => ({ library, moduleSystem, filename: name });

  describe(`cases with ${library}`, () => {
    for (const sample of cases) {
      it(sample.name, async () => {
        const settings = settingsFor(sample);
        const checked = new Set([sample.text]);
        for (const { name, fix, inputs } of MODES) {
          const fixed = fix(sample.text, settings);
          if (checked.has(fixed)) continue;
          checked.add(fixed);
          assert.equal(fix(fixed, settings), fixed, `a second ${name} run changes the code`);
          await assertFaithful(sample, fixed, inputs).catch((cause) => {
            throw new Error(`wrong after ${name} fixes:\n${fixed}`, { cause });
          });
        }
        assertExpectation(sample, settings);
      });
    }

    it("gives TypeScript that passes tsc --strict", () => {
      const files: Record<string, string> = {};
      for (const sample of cases.filter(({ name }) => name.endsWith(".ts"))) {
        for (const { name, fix } of MODES) {
          const fixed = fix(sample.text, settingsFor(sample));
          if (fixed !== sample.text) files[`${name}/${sample.name}`] = fixed;
        }
      }
      assert.notDeepEqual(files, {});
      assert.deepEqual(typeErrorsIn(files), []);
    });
  });
}
