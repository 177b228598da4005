import { HELPER_NAMES } from "../../server/src/engine/libraries/helpers.ts";
import { IN_ANY_RELEASE, tableOf } from "../../server/src/engine/libraries/index.ts";
import type { Operation, Spelling } from "../../server/src/engine/libraries/spelling.ts";
import { isBefore } from "../../server/src/engine/libraries/versions.ts";
import { fillSection, table } from "./markdown.ts";

/** lodash-es has lodash's table, and d3 that of d3-array. */
const PACKAGES = ["es-toolkit", "lodash", "remeda", "d3-array"] as const;

type Wording<Trait extends keyof Spelling> = Record<Spelling[Trait] & string, string>;

const MISSING: Wording<"missing"> = {
  differs: "may differ on NaN, null and undefined",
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
  "number-keys": "its types take only numbers as keys",
  "mutable-lists": "its types take no readonly list",
  "no-bigints": "its types take only numbers, text or dates",
  "one-element-type": "its types take only lists of one type, so checked files do not get it",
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
    spelling.addsAsNumbers && "turns text into numbers",
    spelling.onlySize && `makes only windows of ${spelling.onlySize}`,
    spelling.internsKeys && "gives an InternMap, in which equal dates are one key",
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
  const inPackages = PACKAGES.flatMap((library) => Object.keys(tableOf(library)) as Operation[]);
  const rows = [...new Set([...HELPER_NAMES, ...inPackages])].map((operation) => [
    HELPER_NAMES.includes(operation) ? `\`${operation}\`` : `${operation} (no helper)`,
    ...PACKAGES.map((library) => tableOf(library)[operation]?.map(nameOf).join(", or ") ?? "–"),
  ]);
  return table(["inline", ...PACKAGES], rows);
}

function deviationsTable(): string {
  const rows = PACKAGES.flatMap((library) => {
    const namesByDeviation = new Map<string, Set<string>>();
    for (const spelling of Object.values(tableOf(library)).flat()) {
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

function spanOf(spelling: Spelling, all: Spelling[]): string {
  const { since, typedSince, before } = spelling;
  const changes =
    before && deviationsOf(spelling).filter((one) => !deviationsOf(all.at(-1)!).includes(one));
  const isTypedLater = typedSince && isBefore(since!, typedSince);
  const start = isTypedLater ? `${since} (TypeScript: ${typedSince})` : since;
  const span = before ? `${start} to before ${before}` : `from ${start}`;
  return changes && changes.length > 0 ? `${span} (${changes.join("; ")})` : span;
}

function versionsTable(): string {
  const rows = PACKAGES.flatMap((library) => {
    const namesBySpans = new Map<string, Set<string>>();
    for (const spellings of Object.values(IN_ANY_RELEASE[library])) {
      for (const name of new Set(spellings.map(nameOf))) {
        const own = spellings
          .filter((one) => nameOf(one) === name)
          .toSorted((a, b) => (isBefore(a.since!, b.since!) ? -1 : 1));
        const spans = own.map((one) => spanOf(one, own)).join(", ");
        namesBySpans.set(spans, (namesBySpans.get(spans) ?? new Set<string>()).add(name));
      }
    }
    return [...namesBySpans].map(([spans, names]) => [library, [...names].join(", "), spans]);
  });
  return table(["library", "function", "releases"], rows);
}

export function withLibraryTables(page: string): string {
  return fillSection(
    fillSection(fillSection(page, "versions", versionsTable()), "spellings", spellingsTable()),
    "deviations",
    deviationsTable(),
  );
}
