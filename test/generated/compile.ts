import { requireLibrary, type Subject } from "../engine/support/run.ts";
import { withGroupByStandIns } from "./group-by-stand-ins.ts";
import type { Program } from "./programs/program.ts";
import { stripTypes } from "./strip-types.ts";

export interface Instance {
  subject: Subject;
  /** Asked afterwards, since the program may catch what stops it. */
  hasEnded(): boolean;
  effects(): unknown;
  outerState(): unknown;
}

export const NEVER_ENDS = "never ends";
/** Far above what the longest input needs. */
const TURN_LIMIT = 400;

/** A step of 0 loops for ever, so each counted loop asks before it takes a turn. */
const withTurnLimit = (code: string) =>
  code.replace(/\bwhile \(|\bfor \((?:let|var) \w+ = [^;\n]*; /g, "$&mayTurn() && ");

const libraries = new Map<string, unknown>();
function library(name: string): unknown {
  if (!libraries.has(name)) libraries.set(name, requireLibrary(name));
  return libraries.get(name);
}

/** Any other form of import is left in, and fails as a crash. */
export const asScript = (code: string): string =>
  code
    .replace(/^export /gm, "")
    .replace(
      /^import (\{[^}]*\}|\* as \w+) from ("[^"]+");?/gm,
      (_, names: string, from: string) =>
        `const ${names.replace("* as ", "").replaceAll(" as ", ": ")} = library(${from});`,
    );

/** Each call of the result runs the module afresh, so that no run sees the state of another. */
export function compile(text: string, { filename, setting }: Program): () => Instance {
  const code = asScript(filename.endsWith(".ts") ? stripTypes(text) : text);
  const instantiate = new Function(
    "library",
    `"use strict";
    let turns = 0;
    function mayTurn() { if (++turns > ${TURN_LIMIT}) throw "${NEVER_ENDS}"; return true; }
    ${withGroupByStandIns(withTurnLimit(code))}
    ;return {
      subject,
      hasEnded: () => turns <= ${TURN_LIMIT},
      effects: () => ${setting.effects},
      outerState: () => ${setting.outerState},
    };`,
  );
  return () => instantiate(library) as Instance;
}
