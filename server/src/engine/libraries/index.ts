import type { LibraryName } from "../types.ts";
import { ES_TOOLKIT } from "./es-toolkit.ts";
import { HELPER_NAMES, helperSource } from "./helpers.ts";
import { lodash } from "./lodash.ts";
import { REMEDA } from "./remeda.ts";
import type { Library, Operation, Spelling } from "./spelling.ts";

const INLINE: Library = Object.fromEntries(
  HELPER_NAMES.map((name): [Operation, Spelling[]] => [
    name,
    [
      {
        name,
        iterates: true,
        passesIndex: helperSource(name, true).includes("index: number) =>"),
        length: name === "zip" ? "first" : undefined,
      },
    ],
  ]),
);

export const LIBRARIES: Record<LibraryName, Library> = {
  inline: INLINE,
  "es-toolkit": ES_TOOLKIT,
  lodash: lodash("lodash"),
  "lodash-es": lodash("lodash-es"),
  remeda: REMEDA,
};

/** The library's own ways to do something, then the inline helper. */
export function spellingsOf(library: LibraryName, operation: Operation): Spelling[] {
  return [
    ...(library === "inline" ? [] : (LIBRARIES[library][operation] ?? [])),
    ...(INLINE[operation] ?? []),
  ];
}
