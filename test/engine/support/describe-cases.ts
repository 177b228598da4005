import assert from "node:assert/strict";
import { memoize } from "es-toolkit";
import { describe, it } from "mocha";
import { RULES, type LibraryName } from "../../../server/src/engine/index.ts";
import { parse } from "../../../server/src/project/parsing/parser.ts";
import { isBugRule } from "../../../server/src/project/reporting/manual.ts";
import { asCommonJs, readCases, type Case, type CaseExports } from "./cases.ts";
import { rulesIn, runFixes, type FixRun, type Settings } from "./engine.ts";
import { assertSameBehaviour, compileModule } from "./run.ts";
import { typeErrorsIn } from "./type-check.ts";

/** Their repairs change behaviour on purpose, so no run applies them. */
const BUG_RULES = RULES.filter(isBugRule).map(({ id }) => id);

const MODES = [
  { name: "safe", unsafe: false, inputs: ["ordinary", "edge"] },
  { name: "unsafe", unsafe: true, inputs: ["ordinary"] },
] as const;

function commentsIn(text: string, filename: string): string[] {
  const lang = filename.endsWith(".ts") ? "ts" : "jsx";
  // A comment that moves may be indented anew.
  return parse(text, { lang, sourceType: "module" }).comments.map(({ value }) =>
    value.trim().replace(/\s+/g, " "),
  );
}

/** Most versions of a case are the same with several libraries, so each is compiled once. */
const versionsOf = memoize((filename: string) =>
  memoize((text: string) => ({
    comments: commentsIn(text, filename),
    load: compileModule<CaseExports>(text, filename),
  })),
);

/** A case with one library. */
interface Trial extends Case {
  settings: Settings;
  /** Remembered, since several checks look at the same run. */
  fixed(unsafe: boolean): FixRun;
}

function assertExpectation({ text, wanted, banned, settings, fixed }: Trial): void {
  const safely = fixed(false);
  const reported = safely.text === text ? safely.remaining : rulesIn(text, settings);
  for (const rule of banned) assert.ok(!reported.includes(rule), `wrongly reported as ${rule}`);
  const exists = (rule: string) => RULES.some(({ id }) => id === rule);
  if (wanted.length === 0 || !wanted.every(exists)) return;

  const rule = wanted.find((rule) => reported.includes(rule));
  assert.ok(rule, `expected ${wanted.join(" or ")}, but found [${reported}]`);
  if (BUG_RULES.includes(rule)) return;
  assert.ok(!fixed(true).remaining.includes(rule), `${rule} is reported, but not rewritten`);
}

async function assertFaithful(
  { name, text }: Case,
  fixed: string,
  inputs: readonly ("ordinary" | "edge")[],
): Promise<void> {
  const original = versionsOf(name)(text);
  const rewritten = versionsOf(name)(fixed);
  const lost = original.comments.filter((comment) => !rewritten.comments.includes(comment));
  assert.deepEqual(lost, [], "comments are lost");

  const before = original.load();
  const after = rewritten.load();
  for (const list of inputs) await assertSameBehaviour(before.subject, after.subject, before[list]);
}

export function describeCases(library: LibraryName): void {
  const samples = readCases();
  const moduleSystem = library === "lodash" ? "commonjs" : "esm";
  const cases = moduleSystem === "commonjs" ? samples.map(asCommonJs) : samples;
  const trials = cases.map((sample): Trial => {
    const settings: Settings = { library, moduleSystem, filename: sample.name, ignoresTaste: true };
    const fixed = memoize((unsafe: boolean) => runFixes(sample.text, settings, unsafe));
    return { ...sample, settings, fixed };
  });

  describe(`cases with ${library}`, () => {
    for (const trial of trials) {
      it(trial.name, async () => {
        const checked = new Set([trial.text]);
        for (const { name, unsafe, inputs } of MODES) {
          const fixed = trial.fixed(unsafe).text;
          if (checked.has(fixed)) continue;
          checked.add(fixed);
          const again = runFixes(fixed, trial.settings, unsafe).text;
          assert.equal(again, fixed, `a second ${name} run changes the code`);
          await assertFaithful(trial, fixed, inputs).catch((error) => {
            // In the message, since a parallel run does not report an error's `cause`.
            throw new Error(`wrong after ${name} fixes:\n${fixed}\n${error}`);
          });
        }
        assertExpectation(trial);
      });
    }

    it("gives TypeScript that passes tsc --strict", () => {
      const files: Record<string, string> = {};
      for (const trial of trials.filter(({ name }) => name.endsWith(".ts"))) {
        for (const { name, unsafe } of MODES) {
          const fixed = trial.fixed(unsafe).text;
          if (fixed !== trial.text) files[`${name}/${trial.name}`] = fixed;
        }
      }
      assert.notDeepEqual(files, {});
      assert.deepEqual(typeErrorsIn(files), []);
    });
  });
}
