import assert from "node:assert/strict";
import { applyEdits } from "../../../server/src/engine/index.ts";
import { HELPER_NAMES, helperSource } from "../../../server/src/engine/libraries/helpers.ts";
import { fixAll, onlyFindingIn, type Settings } from "./engine.ts";
import { assertSameBehaviour, load } from "./run.ts";

export interface Rewrite extends Settings {
  before: string;
  message?: string;
  /** Without the definitions of inline helpers. */
  after: string;
}

const HELPER_COMMENTS = HELPER_NAMES.map((name) => helperSource(name, false).split("\n")[0]!);

export function withoutHelpers(text: string): string {
  const starts = HELPER_COMMENTS.map((comment) => text.indexOf(comment)).filter((at) => at >= 0);
  return starts.length === 0 ? text : text.slice(0, Math.min(...starts)).replace(/\r?\n$/, "");
}

/** `before` has one finding, whose quick fix gives `after`, which is then left alone. */
export function assertRewrite({ before, message, after, ...settings }: Rewrite): void {
  const finding = onlyFindingIn(before, settings);
  assert.ok(finding.fix, "the finding has no fix");
  const fixed = applyEdits(before, finding.fix.edits());
  assert.equal(withoutHelpers(fixed), after);
  if (message !== undefined) assert.equal(finding.message, message);
  assert.equal(fixAll(fixed, settings), fixed, "a second run changes the code");
}

export interface RunnableRewrite extends Rewrite {
  rule: string;
  /** Lists of arguments for the function `subject`, which `before` exports. */
  calls(): unknown[][];
}

/** As `assertRewrite`, and the old and new code do the same on these calls. */
export async function assertRewriteRuns({
  rule,
  calls,
  ...rewrite
}: RunnableRewrite): Promise<void> {
  const { before, message: _message, after: _after, ...settings } = rewrite;
  assertRewrite(rewrite);
  assert.equal(onlyFindingIn(before, settings).rule, rule);
  const original = load(before, settings.filename).subject;
  // Two sides that both throw would count as alike.
  for (const args of calls()) assert.doesNotThrow(() => original(...args));
  const rewritten = load(fixAll(before, settings), settings.filename).subject;
  await assertSameBehaviour(original, rewritten, calls);
}
