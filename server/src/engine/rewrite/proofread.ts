/** The last step: what can only be judged on the finished text. It may refuse a rewrite or lower it, and no more. */
import { decline } from "../decline.ts";
import type { Plan } from "../idioms/plan.ts";
import type { Subject } from "../idioms/recognise.ts";
import type { Verdict } from "../judge/judge.ts";
import { blemish, type Blemish } from "../judge/taste/clarity.ts";
import { linesOfBody } from "../judge/taste/sources.ts";
import type { Loop } from "../loops/loop.ts";
import type { ShapeOf } from "../loops/sources/source.ts";
import type { Rewrite } from "./change.ts";
import { Draft } from "./draft.ts";
import { styleOf } from "./style.ts";

export function proofread(
  { file, namer }: Draft,
  { loop }: Subject,
  plan: Plan,
  verdict: Verdict,
  rewrite: Rewrite,
): Blemish[] {
  const size = (text: string): number => text.replace(/\s+/g, "").length;
  const before = rewrite.edits.reduce((total, edit) => total + size(file.textOf(edit)), 0);
  const after = rewrite.edits.reduce((total, { text }) => total + size(text), 0);
  if (after > before * 1.25 + 45) decline("the rewrite is longer than the loop");
  const { shape } = plan.chains[0]!.source;
  const { invented } = namer;
  const { movedComments } = rewrite;
  const hasOrdinals =
    shape.kind === "chunks" && invented.some((name) => /^(first|second)/.test(name));
  const head = rewrite.edits.find(({ text }) => text.startsWith("for (const"));
  const isCramped =
    !!head &&
    shape.kind === "zip" &&
    (file.indentationAt(head.start).length + head.text.length >
      Math.min(LONG_HEAD, file.once(styleOf).width - 2) ||
      head.text.includes(").slice("));
  const isOnlyFault = verdict.blemishes.length === 0;
  return [
    ...blemish(isCramped, 1, "the loop's head is too long"),
    ...blemish(
      shape.kind === "zip" && hasPoorNames(loop!, shape, invented),
      1,
      "the elements have no good names",
    ),
    ...blemish(
      shape.kind === "windows" && invented.some((name) => /Item$|\d$/.test(name)),
      1,
      "the neighbours have no good names",
    ),
    ...blemish(
      hasOrdinals && (invented.length > 2 || linesOfBody(loop!) > SHORT_BODY),
      1,
      "the elements are only numbered",
    ),
    ...blemish(
      !verdict.keepsBody && isOnlyFault && after > before * 0.85 && after > LONG_REWRITE,
      1,
      "it saves little",
    ),
    ...blemish(
      !verdict.keepsBody && movedComments > 1,
      movedComments > 2 ? 2 : 1,
      "comments lose their place",
    ),
  ];
}

const LONG_HEAD = 90;
const LONG_REWRITE = 180;
const SHORT_BODY = 5;
const LONG_NAME = 18;

/** `zip` earns its place by naming the elements. */
function hasPoorNames(loop: Loop, { lists, length }: ShapeOf<"zip">, invented: string[]): boolean {
  const { statements, counter, constants } = loop;
  const isSimple =
    statements.length === 1 &&
    linesOfBody(loop) <= SHORT_BODY &&
    lists.length === 2 &&
    lists.every(({ op }) => op === "name") &&
    !loop.element;
  // A cached length shows that speed matters here.
  const isTunedForSpeed =
    !!counter && (constants.size > 0 || counter.count?.op === "name") && length === "first";
  const isUnwieldy = (name: string): boolean =>
    /^current[A-Z]/.test(name) || name.length > LONG_NAME;
  const isGeneric = (name: string): boolean =>
    /^(left|right|other|item|element|entry)$|(Item|Value|\d)$/.test(name);
  return invented.some(
    (name) => isTunedForSpeed || isUnwieldy(name) || (!isSimple && isGeneric(name)),
  );
}
