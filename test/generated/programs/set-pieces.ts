import type { Choose } from "./chooser.ts";
import { beats } from "./comparisons.ts";
import { CUTS } from "./cuts.ts";
import type { Outline } from "./outline.ts";
import { ONE_END_PIECES } from "./one-end.ts";
import { block, itemOf, type Body } from "./parts.ts";
import { RARE_EXTREMES } from "./rare-extremes.ts";
import type { KeyOf, SetPiece } from "./set-piece.ts";
import { effectWrapper } from "./twists/effects.ts";
import { chooseCopy } from "./twists/sources.ts";
import type { KeyWrapper } from "./twists/steps.ts";
import { throwingWrapper } from "./twists/throws.ts";

const seedlessReduce: SetPiece = (choose, keyOf) => {
  const direction = choose("min", "max");
  const [winner, loser] = choose(["b", "a"], ["a", "b"]);
  const test = beats(choose, direction, keyOf(winner), keyOf(loser));
  const guard = choose([], [], ["if (xs.length === 0) return fallback;"]);
  const early = [`if (${test}) return ${winner};`, `return ${loser};`];
  const missing = [`if (${keyOf("a")} == null) return b;`, `if (${keyOf("b")} == null) return a;`];
  const reduce = choose(
    [`return xs.reduce((a, b) => (${test} ? ${winner} : ${loser}));`],
    [`return xs.reduce((a, b) => (${test} ? ${winner} : ${loser}), xs[0]);`],
    block("return xs.reduce((a, b) =>", early, "});"),
    block("return xs.reduce((a, b) =>", [...missing, ...early], "});"),
    [`return xs.map((x) => ${keyOf("x")}).reduce((a, b) => Math.${direction}(a, b));`],
  );
  return [[...guard, ...reduce], direction];
};

function chooseSort(
  choose: Choose,
  keyOf: KeyOf,
  copy?: string,
): { sorted: string; ascends: boolean } {
  const ascends = choose(true, false);
  const [a, b] = ascends ? [keyOf("a"), keyOf("b")] : [keyOf("b"), keyOf("a")];
  const order = choose(
    `${a} - ${b}`,
    `${a} - ${b}`,
    `(${a} < ${b} ? -1 : ${a} > ${b} ? 1 : 0)`,
    `(${a} > ${b} ? 1 : -1)`,
  );
  const sort = choose("[...xs].sort", "xs.slice().sort", "xs.toSorted", "xs.sort", "own(xs).sort");
  return { sorted: `${copy ? `${copy}.sort` : sort}((a, b) => ${order})`, ascends };
}

const sortThenTake: SetPiece = (choose, keyOf, copy) => {
  const { sorted, ascends } = chooseSort(choose, keyOf, copy);
  const take = choose("[0]", "[0]", ".at(-1)", ".pop()", ".shift()");
  const takesFirst = take === "[0]" || take === ".shift()";
  return [[`return ${sorted}${take};`], takesFirst === ascends ? "min" : "max"];
};

const sortBy: SetPiece = (choose, keyOf, copy) => [
  [`return ${chooseSort(choose, keyOf, copy).sorted};`],
];

const findEqualToExtreme: SetPiece = (choose, keyOf) => {
  const direction = choose("min", "max");
  const lines = [
    `const top = Math.${direction}(...xs.map((x) => ${keyOf("x")}));`,
    `return xs.${choose("find", "findIndex")}((x) => ${keyOf("x")} === top);`,
  ];
  return [lines, direction];
};

const slices: SetPiece = (choose) => {
  const size = choose("size", "size", "2");
  const lines = choose(
    [
      "const out = [];",
      "let batch = [];",
      ...block("for (const x of xs)", [
        "batch.push(x);",
        ...block(`if (batch.length ${choose("===", ">=")} ${size})`, [
          "out.push(batch);",
          "batch = [];",
        ]),
      ]),
      choose("if (batch.length > 0) out.push(batch);", "if (batch.length) out.push(batch);", ""),
      "return out;",
    ],
    block(
      "return xs.reduce((out, x, i) =>",
      [`if (i % ${size} === 0) out.push([]);`, "out[out.length - 1].push(x);", "return out;"],
      "}, []);",
    ),
    [
      `return Array.from({ length: Math.ceil(xs.length / ${size}) }, (_, i) =>`,
      `  xs.slice(i * ${size}, (i + 1) * ${size}));`,
    ],
    [
      "const out = [];",
      "const rest = [...xs];",
      `while (rest.length > 0) out.push(rest.splice(0, ${size}));`,
      "return out;",
    ],
  );
  return [lines];
};

const runs: SetPiece = (choose, keyOf) => {
  const [same, different] = choose(["===", "!=="], ["===", "!=="], ["<", ">="]);
  const member = choose("run[run.length - 1]", "run[0]");
  const peeking = block("for (const x of xs)", [
    "const run = out[out.length - 1];",
    `if (run && ${keyOf(member)} ${same} ${keyOf("x")}) run.push(x);`,
    "else out.push([x]);",
  ]);
  const buffered = [
    "let run = [];",
    ...block("for (const x of xs)", [
      ...block(`if (run.length > 0 && ${keyOf(member)} ${different} ${keyOf("x")})`, [
        "out.push(run);",
        "run = [];",
      ]),
      "run.push(x);",
    ]),
    choose("if (run.length > 0) out.push(run);", "out.push(run);"),
  ];
  return [["const out = [];", ...choose(peeking, buffered), "return out;"]];
};

const times: SetPiece = (choose) => {
  const count = choose("size", "3", "xs.length");
  const head = choose(`let i = 0; i < ${count}; i++`, `let i = 1; i <= ${count}; i++`);
  const made = choose("i * 2", "score(i)", "[]");
  return [["const out = [];", `for (${head}) out.push(${made});`, "return out;"]];
};

const firstOccurrences: SetPiece = (choose, keyOf) => {
  const isByKey = choose(false, true);
  const position = isByKey ? `findIndex((y) => ${keyOf("y")} === ${keyOf("x")})` : "indexOf(x)";
  return [[`return xs.filter((x, i) => xs.${position} === i);`]];
};

const SET_PIECES = [
  ...[seedlessReduce, seedlessReduce, sortThenTake, sortThenTake, sortBy, sortBy],
  ...[findEqualToExtreme, slices, runs, times, firstOccurrences],
  ...RARE_EXTREMES,
  ...CUTS,
  ...ONE_END_PIECES,
];

function chooseWrapper({ choosers, twists }: Outline): KeyWrapper {
  if (twists.includes("effects")) return effectWrapper(choosers.turn);
  if (twists.includes("throws")) return throwingWrapper(choosers.turn);
  const isOpaque = choosers.turn(false, false, false, true);
  return { wrap: (value) => (isOpaque ? `score(${value})` : value) };
}

/** Idioms over a list that have a form of their own, and take no guard. */
export function setPiece(outline: Outline): Body {
  const { choosers, shape, twists, neighbours } = outline;
  const copy = twists.includes("copied source") ? chooseCopy(choosers.walk) : undefined;
  const make = copy ? choosers.body(sortBy, sortThenTake) : choosers.body(...SET_PIECES);
  const { wrap, ...setting } = chooseWrapper(outline);
  let hasKey = false;
  const keyOf: KeyOf = (element) => {
    hasKey = true;
    return wrap(itemOf(element, shape).value);
  };
  const [lines, extreme, sentinel, rivals] = make(choosers.body, keyOf, copy);
  const { value } = itemOf("x", shape);
  return {
    lines: [...neighbours.between, ...lines],
    setting,
    facts: {
      key: hasKey ? wrap(value) : value,
      extreme,
      sentinel,
      rivals,
      plainRead: value,
      makesOwnArray: !!copy,
    },
    visit: (report) => block(`for (const x of ${copy ?? "xs"})`, [report]),
  };
}
