/** How much clearer a right rewrite is than its loop. */
import { decline } from "../../decline.ts";
import type { Chain, Plan } from "../../idioms/plan.ts";
import type { Subject } from "../../idioms/recognise.ts";
import type { Loop } from "../../loops/loop.ts";
import { findAll, isFunction } from "../../syntax/ast.ts";
import { SourceFile } from "../../syntax/source-file.ts";
import type { Term } from "../../terms/term.ts";
import type { Court } from "../trial.ts";

/** `awkward`: the old code is worth a finding whatever the rule. `no-clearer`: only a hint. */
export type Clarity = "awkward" | "clearer" | "no-clearer";

/** Something that a reviewer would stumble over. Any makes a hint, and a weight of 2 is too much for most. */
export interface Blemish {
  reason: string;
  weight: number;
}

/** It makes a hint, and with one ordinary blemish still does. */
export const SLIGHT = 0.5;

export const blemish = (applies: unknown, weight: number, reason: string): Blemish[] =>
  applies ? [{ reason, weight }] : [];

/** These replace state that is hard to follow, so their rewrite can afford more before it is worse. */
export const isIntricate = ({ chains }: Plan): boolean =>
  /^(extreme-element|pieces|runs)$/.test(chains[0]!.ending.kind);

/** Declines a rewrite that reads worse than its loop. */
export function clarityOf(
  { options }: Court,
  subject: Subject,
  plan: Plan,
  blemishes: Blemish[],
): Clarity {
  const weight = blemishes.reduce((total, one) => total + one.weight, 0);
  const { pipeline } = subject;

  const isReduce = subject.kind === "reduce" && !!pipeline;
  const copies = isReduce && pipeline.copies;
  const tooMuch = (isIntricate(plan) ? 3 : 2) + Number(copies);
  if (weight >= tooMuch && !options.ignoresTaste)
    decline(`the rewrite reads worse: ${blemishes.map(({ reason }) => reason).join(", and ")}`);
  if (copies ? weight <= 1 : isReduce && weight === 0 && returnsEarly(pipeline.loop))
    return "awkward";
  return weight === 0 ? "clearer" : "no-clearer";
}

function returnsEarly({ body, statements }: Loop): boolean {
  return findAll(body, ({ type }) => type === "ReturnStatement", isFunction).some(
    (node) => node !== statements.at(-1),
  );
}

/** A body that has to branch more than once to find its value reads better as it is. */
export function requireUntangled({ pipeline }: Subject, { ending }: Chain): void {
  const core = pipeline?.core;
  const hasValue =
    ending.kind === "flat" || ending.kind === "sum" || (ending.kind === "list" && ending.value);
  if (hasValue && core?.kind === "fork" && (core.yes.kind === "fork" || core.no.kind === "fork"))
    decline("the value takes too many branches");
}

/** About how many characters of the user's code a term takes. */
export const sizeOf = (file: SourceFile, { node, via, args }: Term): number =>
  via
    ? via.name.length
    : node
      ? file.textOf(node).length
      : args.reduce((total, arg) => total + sizeOf(file, arg), 0);
