import assert from "node:assert/strict";
import { analyze, fixText } from "../../../server/src/engine/index.ts";
import type { Analysis, Finding, Options } from "../../../server/src/engine/index.ts";
import { format } from "../../../server/src/project/formatting/formatter.ts";
import { parse } from "../../../server/src/project/parsing/parser.ts";

/** The engine's options, flattened. Naming a library makes it a dependency, unless those are given. */
export type Settings = Partial<Omit<Options, "surroundings"> & Options["surroundings"]>;

export const TYPESCRIPT = { filename: "sample.ts" } satisfies Settings;

export function optionsFor({
  library = "auto",
  dependencies = library === "auto" || library === "inline" ? [] : [library],
  moduleSystem = "esm",
  ecmaVersion = 2023,
  versions,
  untyped,
  syntaxVersion,
  compiler,
  ...rest
}: Settings = {}): Options {
  return {
    filename: "sample.js",
    parser: parse,
    formatter: format,
    library,
    surroundings: {
      dependencies,
      moduleSystem,
      ecmaVersion,
      versions,
      untyped,
      syntaxVersion,
      compiler,
    },
    ...rest,
  };
}

/** A sample that does not parse, or that crashes a rule, must not pass as "nothing found". */
function assertSound({ syntaxError, faults }: Analysis): void {
  assert.equal(syntaxError, undefined);
  assert.deepEqual(faults, []);
}

export function findingsIn(text: string, settings?: Settings): Finding[] {
  const analysis = analyze(text, optionsFor(settings));
  assertSound(analysis);
  return analysis.findings;
}

export function rulesIn(text: string, settings?: Settings): string[] {
  return findingsIn(text, settings).map(({ rule }) => rule);
}

export function onlyFindingIn(text: string, settings?: Settings): Finding {
  const findings = findingsIn(text, settings);
  assert.equal(findings.length, 1, `expected one finding, not ${findings.length}, in\n${text}`);
  return findings[0]!;
}

export function declineReasonsIn(text: string, settings?: Settings): string[] {
  const reasons = new Set<string>();
  findingsIn(text, { ...settings, onDecline: (reason) => reasons.add(reason) });
  return [...reasons];
}

export interface FixRun {
  text: string;
  /** The rules that still report `text`. */
  remaining: string[];
}

export function runFixes(text: string, settings: Settings | undefined, unsafe: boolean): FixRun {
  const fixed = fixText(text, optionsFor(settings), { unsafe });
  assert.equal(fixed.error, undefined);
  assertSound(fixed.analysis);
  return { text: fixed.text, remaining: fixed.analysis.findings.map(({ rule }) => rule) };
}

/** As `--fix`. */
export const fixSafely = (text: string, settings?: Settings): string =>
  runFixes(text, settings, false).text;

/** As `--fix --unsafe-fixes`. */
export const fixAll = (text: string, settings?: Settings): string =>
  runFixes(text, settings, true).text;
