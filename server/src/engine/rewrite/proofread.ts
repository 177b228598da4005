/** The last step: what can only be judged on the finished text. It may refuse a rewrite or lower it, and no more. */
import { decline } from "../decline.ts";
import type { Plan } from "../idioms/plan.ts";
import type { Subject } from "../idioms/recognise.ts";
import { linesOfBody, type Clarity } from "../judge/clarity.ts";
import type { Verdict } from "../judge/judge.ts";
import type { Loop } from "../loops/loop.ts";
import type { ShapeOf } from "../loops/sources/source.ts";
import type { Rewrite } from "./change.ts";
import { Draft } from "./draft.ts";

export function proofread(
  { file, namer }: Draft,
  { loop }: Subject,
  plan: Plan,
  verdict: Verdict,
  rewrite: Rewrite,
): Clarity {
  const size = (text: string): number => text.replace(/\s+/g, "").length;
  const before = rewrite.edits.reduce((total, edit) => total + size(file.textOf(edit)), 0);
  const after = rewrite.edits.reduce((total, { text }) => total + size(text), 0);
  if (after > before * 1.25 + 45) decline("the rewrite is longer than the loop");
  if (verdict.clarity !== "clearer") return verdict.clarity;
  const savesLittle = after > before * 0.85 && after > 180;
  const partsComments = rewrite.movedComments > 2;
  const { shape } = plan.chains[0]!.source;
  const isBadlyNamed = shape.kind === "zip" && hasPoorNames(loop!, shape, namer.invented);
  return isBadlyNamed || (!verdict.keepsBody && (savesLittle || partsComments))
    ? "no-clearer"
    : "clearer";
}

const SHORT_BODY = 5;
const LONG_NAME = 18;

/** `zip` earns its place by naming the elements. */
function hasPoorNames(loop: Loop, { lists, length }: ShapeOf<"zip">, invented: string[]): boolean {
  const { statements, counter, constants } = loop;
  const isSimple =
    statements.length === 1 &&
    linesOfBody(loop) <= SHORT_BODY &&
    lists.length === 2 &&
    lists.every(({ op }) => op === "name");
  // A cached length shows that speed matters here.
  const isTunedForSpeed =
    !!counter && (constants.size > 0 || counter.count?.op === "name") && length === "first";
  const isUnwieldy = (name: string): boolean =>
    /^current[A-Z]/.test(name) || name.length > LONG_NAME;
  return invented.some(
    (name) => isTunedForSpeed || isUnwieldy(name) || (!isSimple && /Item$|\d$/.test(name)),
  );
}
