import { load, type Subject } from "../engine/support/run.ts";
import { withGroupByStandIns } from "./group-by-stand-ins.ts";
import type { Input } from "./inputs.ts";
import { PARAMETERS } from "./programs/program.ts";
import { snapshot } from "./snapshot.ts";

export const ASPECTS = ["throws", "result", "prototype", "arguments", "calls"] as const;
export type Aspect = (typeof ASPECTS)[number];

/** What a caller can see of one run. */
export type Behaviour = Record<Aspect, string> & { value: unknown };

export const NEVER_ENDS = "never ends";
const TURN_LIMIT = 2000;

/** A step of 0 loops for ever, so each counted loop asks before it takes a turn. */
function withTurnLimit(text: string): string {
  const limited = text.replace(
    /\bwhile \(|\bfor \((?:let|var) \w+ = [^;\n]*; /g,
    "$&mayTurn() && ",
  );
  return `${limited}
    let turns = 0;
    function mayTurn() { if (++turns > ${TURN_LIMIT}) throw "${NEVER_ENDS}"; return true; }
    export function start(...args) { turns = 0; return subject(...args); }`;
}

export const compile = (text: string, filename: string): Subject =>
  load<{ start: Subject }>(withGroupByStandIns(withTurnLimit(text)), filename).start;

export function argumentsFor(input: Input, calls: string[] = []): unknown[] {
  const logged =
    (name: string, answer: (value: unknown) => unknown) =>
    (...args: unknown[]) => {
      calls.push(`${name}(${args.map(snapshot).join(", ")})`);
      return answer(args[0]);
    };
  const values = {
    ...input,
    score: logged("score", (value) => value),
    keep: logged("keep", (value) => !snapshot(value).includes("2")),
    own: logged("own", (value) => value),
  };
  return PARAMETERS.map((name) => values[name]);
}

function prototypeOf(value: unknown): string {
  if (typeof value !== "object" || value === null) return "";
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === null) return "null";
  return prototype === Object.prototype || Symbol.iterator in value ? "" : snapshot(prototype);
}

export function run(subject: Subject, input: Input): Behaviour {
  const calls: string[] = [];
  let value: unknown;
  let throws = "";
  try {
    value = subject(...argumentsFor(input, calls));
  } catch (error) {
    throws = error === NEVER_ENDS ? NEVER_ENDS : "throws";
  }
  return {
    value,
    throws,
    result: snapshot(value),
    prototype: prototypeOf(value),
    arguments: snapshot(input),
    calls: calls.join(" "),
  };
}

/** A throw on one side only is the whole story: the rest follows from it. */
export function differences(before: Behaviour, after: Behaviour): Aspect[] {
  if (before.throws !== after.throws) return ["throws"];
  return ASPECTS.filter((aspect) => before[aspect] !== after[aspect]);
}
