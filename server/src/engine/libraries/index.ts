import type { LibraryName } from "../types.ts";
import { d3 } from "./d3.ts";
import { ES_TOOLKIT } from "./es-toolkit.ts";
import { HELPER_NAMES, helperSource } from "./helpers.ts";
import { lodash } from "./lodash.ts";
import { REMEDA } from "./remeda.ts";
import type { Library, Operation, Spelling } from "./spelling.ts";
import { holdsIn } from "./versions.ts";

const INLINE: Library = Object.fromEntries(
  HELPER_NAMES.map((name): [Operation, Spelling[]] => [
    name,
    [
      {
        name,
        iterates: true,
        slicesArrays: name === "chunk" || name === "eachCons",
        passesIndex: helperSource(name, true).includes("index: number) =>"),
        length: name === "zip" ? "first" : undefined,
      },
    ],
  ]),
);

export const IN_ANY_RELEASE: Record<LibraryName, Library> = {
  inline: INLINE,
  "es-toolkit": ES_TOOLKIT,
  lodash: lodash("lodash"),
  "lodash-es": lodash("lodash-es"),
  remeda: REMEDA,
  "d3-array": d3("d3-array"),
  d3: d3("d3"),
};

/** With no version, those of the newest release. */
export function spellingsOf(
  library: LibraryName,
  operation: Operation,
  version?: string,
): Spelling[] {
  return (IN_ANY_RELEASE[library][operation] ?? []).filter((one) => holdsIn(one, version));
}

export function tableOf(library: LibraryName, version?: string): Library {
  const operations = Object.keys(IN_ANY_RELEASE[library]) as Operation[];
  return Object.fromEntries(operations.map((one) => [one, spellingsOf(library, one, version)]));
}
