import { Caller } from "./caller.ts";
import { asScript } from "./compile.ts";
import { hasUsualSize, isEmpty, type Input } from "./inputs.ts";
import { nameOf, PARAMETERS } from "./programs/module-text.ts";
import type { Program } from "./programs/program.ts";

/** What a program meets in one input. It comes from the program's parts, not from the engine. */
export interface Sightings {
  /** Of the elements that pass the guard. */
  keys: unknown[];
  kept: unknown[];
  rivals: unknown[];
  /** The list as the loop finds it, after the statements before it. */
  walked: { isEmpty: boolean; differsInLength: boolean };
}

/** Runs `statements` where the loop stands. The result tells whether they ran without a throw. */
function inPlaceOfLoop(
  { setting, neighbours, facts }: Program,
  atSeeds: string,
  statements: string[],
) {
  const code = [
    asScript([...(setting.declarations ?? []), ...(setting.enclosed ?? [])].join("\n")),
    `return (${["met", ...PARAMETERS.map((name) => nameOf(name, setting))].join(", ")}) => {`,
    ...(setting.setUp ?? []),
    // The loop's variables do not exist here.
    "function noted(value) { return value; }",
    ...neighbours.before,
    ...(facts.seedsLast ? [...neighbours.between, atSeeds] : [atSeeds, ...neighbours.between]),
    ...statements.map((line) => line.replace(/^ *(await|yield) .*/, "")),
    "};",
  ];
  const instantiate = new Function(code.join("\n"));
  return (input: Input, met?: unknown): boolean => {
    const caller = new Caller({ ...input, size: hasUsualSize(input) ? input.size : 1 });
    try {
      instantiate()(met, ...PARAMETERS.map((name) => caller.argument(name)));
      return true;
    } catch {
      return false;
    }
  };
}

/** The probe may change the input that it is given. */
export function probeFor(program: Program): (input: Input) => Sightings {
  const { key, kept = key, rivals = [] } = program.facts;
  // The program need not evaluate these where they throw. Where a temporary throws, so does it.
  const report = `try { met.keys.push(${key}); met.kept.push(${kept}); } catch {}`;
  const seeds = `try { met.rivals.push(${rivals.join(", ")}); } catch {}`;
  const probe = inPlaceOfLoop(program, seeds, ["met.see(xs, ys);", ...program.visit(report)]);
  return (input) => {
    const walked = { isEmpty: false, differsInLength: false };
    const see = (xs: unknown, ys: unknown) => {
      walked.isEmpty = isEmpty(xs);
      walked.differsInLength = (xs as unknown[] | null)?.length !== (ys as unknown[]).length;
    };
    const met = { keys: [], kept: [], rivals: [], walked, see };
    see(input.xs, input.ys);
    probe(input, met);
    return met;
  };
}

/** Whether an input breaks the assumption that a plain key can be read behind the guard. */
export function unreadableKeyTestFor(program: Program): (input: Input) => boolean {
  const { plainRead, rivals = [] } = program.facts;
  const seeds = `if (xs.length > 0) [${rivals.join(", ")}];`;
  const canRead = inPlaceOfLoop(program, seeds, program.visit(`void ${plainRead};`, true));
  const mayLackKey = program.shape.lacks === "meta" || program.shape.lacks === "rows";
  return (input) => mayLackKey && input.isLacking && !isEmpty(input.xs) && !canRead(input);
}
