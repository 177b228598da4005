import { Caller, UNSEEN_THROW } from "./caller.ts";
import { NEVER_ENDS, type Instance } from "./compile.ts";
import type { Input } from "./inputs.ts";
import type { Program } from "./programs/program.ts";
import { isSame } from "./sameness.ts";
import { snapshot } from "./snapshot.ts";

export const ASPECTS = [
  ...["throws", "result", "prototype", "sent or yielded"],
  ...["outer state", "visible effects", "arguments", "calls"],
] as const;
export type Aspect = (typeof ASPECTS)[number];

/** What a caller can see of one run. */
export type Behaviour = Record<Aspect, unknown> & { isThrowUnseen: boolean };

function prototypeOf(value: unknown): string {
  if (typeof value !== "object" || value === null) return "";
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === null) return "null";
  return prototype === Object.prototype || Symbol.iterator in value ? "" : snapshot(prototype);
}

export async function run(instance: Instance, program: Program, input: Input): Promise<Behaviour> {
  const { parameters, setting, facts } = program;
  const caller = new Caller(input, setting.isStateExported ? instance.outerState : undefined);
  let result: unknown;
  let throws = "";
  let isThrowUnseen = false;
  // Stacks are most of the cost of a throw, and nothing here reads them.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    result = instance.subject(...parameters.map((name) => caller.argument(name)));
    if (facts.pauses) result = await caller.finish(result);
  } catch (error) {
    [result, throws, isThrowUnseen] = [undefined, "throws", error === UNSEEN_THROW];
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
  return {
    throws: instance.hasEnded() ? throws : NEVER_ENDS,
    isThrowUnseen,
    result,
    prototype: prototypeOf(result),
    "sent or yielded": caller.received,
    "outer state": instance.outerState(),
    "visible effects": instance.effects(),
    arguments: [input.xs, input.ys, input.rows, input.fallback],
    calls: caller.calls,
  };
}

/** A throw on one side only is the whole story: the rest follows from it. */
export function differences(before: Behaviour, after: Behaviour): Aspect[] {
  if (before.throws !== after.throws) return ["throws"];
  return ASPECTS.filter((aspect) => !isSame(before[aspect], after[aspect]));
}
