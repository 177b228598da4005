/** Roundabout ways to one extreme element: sorts of a list that has a name, and a second pass for the key's owner. */
import type { Choose } from "./chooser.ts";
import { beats } from "./comparisons.ts";
import { block, type Facts } from "./parts.ts";

type KeyOf = (element: string) => string;
type Piece = (choose: Choose, keyOf: KeyOf) => [lines: string[], extreme: Facts["extreme"]];

function chooseEnd(choose: Choose, keyOf: KeyOf) {
  const ascends = choose(true, false);
  const [a, b] = ascends ? [keyOf("a"), keyOf("b")] : [keyOf("b"), keyOf("a")];
  const order = choose(`${a} - ${b}`, `(${a} < ${b} ? -1 : ${a} > ${b} ? 1 : 0)`);
  const take = choose("[0]", "[0]", ".at(-1)", ".pop()", ".shift()");
  const takesFirst = take === "[0]" || take === ".shift()";
  return { order, take, extreme: takesFirst === ascends ? "min" : "max" } as const;
}

const namedComparator: Piece = (choose, keyOf) => {
  const { order, take, extreme } = chooseEnd(choose, keyOf);
  const comparator = choose(
    [`const byKey = (a, b) => ${order};`],
    block("function byKey(a, b)", [`return ${order};`]),
  );
  const sort = choose("[...xs].sort", "xs.toSorted", "xs.sort");
  return [[...comparator, `return ${sort}(byKey)${take};`], extreme];
};

const namedList: Piece = (choose, keyOf) => {
  const { order, take, extreme } = chooseEnd(choose, keyOf);
  const made = choose("xs.slice()", "[...xs]", "own(xs)", "xs");
  const between = choose(
    ["if (list.length === 0) return fallback;"],
    ["if (!list.length) return null;"],
    ["const count = list.length;", "if (count > 5) return count;"],
    ["const alias = list;"],
  );
  const sorted = `list.sort((a, b) => ${order})`;
  const taken = choose(
    [`const end = ${sorted}${take};`],
    [`${sorted};`, `const end = list${take};`],
  );
  const isAliased = between[0]!.includes("alias");
  const result = isAliased ? "[end, alias]" : choose("end", "end", "end", "[end, list.length]");
  return [[`const list = ${made};`, ...between, ...taken, `return ${result};`], extreme];
};

const keyThenOwner: Piece = (choose, keyOf) => {
  const direction = choose("min", "max");
  const seed = choose(direction === "min" ? "Infinity" : "-Infinity", "0");
  const key = keyOf("x");
  // Where only the first pass is rewritten, the search's calls would follow from its result.
  if (key.includes("(")) return namedList(choose, keyOf);
  const first = choose(
    [`const top = xs.reduce((held, x) => Math.${direction}(held, ${key}), ${seed});`],
    [`const top = xs.map((x) => ${key}).reduce((a, b) => Math.${direction}(a, b));`],
    [
      `let top = ${seed};`,
      ...block("for (const x of xs)", [
        `if (${beats(choose, direction, key, "top")}) top = ${key};`,
      ]),
    ],
  );
  const search = choose("find", "find", "findIndex");
  return [[...first, `return xs.${search}((x) => ${key} === top);`], direction];
};

const valueThenName: Piece = (choose, keyOf) => {
  const direction = choose("min", "max");
  const search = choose(
    `Object.keys(table).find((name) => ${keyOf("table[name]")} === top)`,
    `Object.keys(table).filter((name) => ${keyOf("table[name]")} === top)[0]`,
    `Object.entries(table).find(([, x]) => ${keyOf("x")} === top)?.[0]`,
  );
  const lines = [
    "const table = { ...[...xs] };",
    `const top = Math.${direction}(...Object.values(table).map((x) => ${keyOf("x")}));`,
    `return ${search};`,
  ];
  return [lines, direction];
};

export const ONE_END_PIECES = [namedComparator, namedList, keyThenOwner, valueThenName];
