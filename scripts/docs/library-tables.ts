import { HELPER_NAMES } from "../../server/src/engine/libraries/helpers.ts";
import { LIBRARIES } from "../../server/src/engine/libraries/index.ts";
import type { Operation, Spelling } from "../../server/src/engine/libraries/spelling.ts";
import { fillSection, table } from "./markdown.ts";

/** lodash-es has lodash's table. */
const PACKAGES = ["es-toolkit", "lodash", "remeda"] as const;

type Wording<Trait extends keyof Spelling> = Record<Spelling[Trait] & string, string>;

const MISSING: Wording<"missing"> = {
  skips: "skips missing values",
  "nan-wins": "picks a NaN key",
  "sorts-last": "orders missing keys after all others",
  "drops-undefined": "drops an element whose key is undefined",
};

const INHERITED_KEYS: Wording<"inheritedKeys"> = {
  confused: "miscounts keys such as `constructor`",
  "loses-proto": "loses the key `__proto__`",
};

const TYPING: Wording<"typing"> = {
  "optional-elements": "types each element as possibly undefined",
  "arrays-not-tuples": "types windows as arrays, not tuples",
  "partial-record": "may type the result's keys as optional",
  "non-empty-lists": "types its pieces as non-empty lists",
  "needs-boolean": "its types need a test that returns a boolean",
  "objects-only": "its types take only lists of objects",
};

function deviationsOf(spelling: Spelling): string[] {
  const { numbersOnly, missing, startsFromFirst, length, maxLists, inheritedKeys, typing } =
    spelling;
  return [
    numbersOnly && "orders only numbers",
    spelling.recomputesKeys && "computes both keys for every comparison",
    missing && MISSING[missing],
    startsFromFirst && "starts from the first value, not from 0",
    length && `is as long as the ${length} list`,
    maxLists && `takes ${maxLists} lists at most`,
    inheritedKeys && INHERITED_KEYS[inheritedKeys],
    typing && TYPING[typing],
  ].filter((deviation) => typeof deviation === "string");
}

function nameOf({ name, from }: Spelling): string {
  const subpath = from?.split("/")[1];
  return subpath ? `\`${name}\` from \`/${subpath}\`` : `\`${name}\``;
}

function spellingsTable(): string {
  const inPackages = PACKAGES.flatMap((library) => Object.keys(LIBRARIES[library]) as Operation[]);
  const rows = [...new Set([...HELPER_NAMES, ...inPackages])].map((operation) => [
    HELPER_NAMES.includes(operation) ? `\`${operation}\`` : `${operation} (no helper)`,
    ...PACKAGES.map((library) => LIBRARIES[library][operation]?.map(nameOf).join(", or ") ?? "–"),
  ]);
  return table(["inline", ...PACKAGES], rows);
}

function deviationsTable(): string {
  const rows = PACKAGES.flatMap((library) => {
    const namesByDeviation = new Map<string, Set<string>>();
    for (const spelling of Object.values(LIBRARIES[library]).flat()) {
      const deviation = deviationsOf(spelling).join("; ");
      const names = namesByDeviation.get(deviation) ?? new Set();
      if (deviation) namesByDeviation.set(deviation, names.add(nameOf(spelling)));
    }
    return [...namesByDeviation].map(([deviation, names]) => [
      library,
      [...names].join(", "),
      deviation,
    ]);
  });
  return table(["library", "function", "how it differs"], rows);
}

export function withLibraryTables(page: string): string {
  return fillSection(
    fillSection(page, "spellings", spellingsTable()),
    "deviations",
    deviationsTable(),
  );
}
