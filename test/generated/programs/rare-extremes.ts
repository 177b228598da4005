/** Searches for an extreme whose state or source is out of the ordinary. */
import { beats, worstFor } from "./comparisons.ts";
import { block } from "./parts.ts";
import type { SetPiece } from "./set-piece.ts";

const seededInHead: SetPiece = (choose, keyOf) => {
  const direction = choose("min", "max");
  const seeds = `i = 0, best = null, top = ${worstFor(direction)}`;
  const [before, start] = choose([["let i, best, top;"], seeds], [[], `var ${seeds}`]);
  const step = block(`if (${beats(choose, direction, keyOf("xs[i]"), "top")})`, [
    `top = ${keyOf("xs[i]")};`,
    "best = xs[i];",
  ]);
  return [
    [
      ...before,
      ...block(`for (${start}; i < xs.length; i++)`, step),
      `return ${choose("best", "[best, top]")};`,
    ],
    direction,
    worstFor(direction),
  ];
};

const seededBeforeCall: SetPiece = (choose, keyOf) => {
  const direction = choose("min", "max");
  const scored = choose(true, false);
  const held = scored ? "top" : keyOf("best");
  const updates = ["best = x;", ...(scored ? [`top = ${keyOf("x")};`] : [])];
  const lines = [
    "if (xs.length === 0) return fallback;",
    "let best = xs[0];",
    scored ? `let top = ${choose(keyOf("best"), String(worstFor(direction)))};` : "",
    "keep(xs.length);",
    ...block(
      "for (const x of xs)",
      block(`if (${beats(choose, direction, keyOf("x"), held)})`, updates),
    ),
    `return ${scored ? choose("best", "[best, top]") : "best"};`,
  ];
  return [lines, direction, worstFor(direction), [keyOf("xs[0]")]];
};

const keptOnThis: SetPiece = (choose, keyOf) => {
  const direction = choose("min", "max");
  const test = `this.best === null || ${beats(choose, direction, keyOf("x"), keyOf("this.best"))}`;
  const search = [
    "this.best = null;",
    ...block("for (const x of xs)", [`if (${test}) this.best = x;`]),
    "return this.best;",
  ];
  return [
    [...block("const holder =", block("search()", search), "};"), "return holder.search();"],
    direction,
  ];
};

const betweenPositions: SetPiece = (choose, keyOf) => {
  const direction = choose("min", "max");
  const head = `let i = ${choose("from", "from + 1")}; ${choose("i < until", "i <= until")}; i++`;
  const lines = [
    "if (xs.length < 3) return fallback;",
    "const from = Number(xs.length > 3), until = Number(xs.length - 1);",
    "let best = xs[from];",
    ...block(`for (${head})`, [
      `if (${beats(choose, direction, keyOf("xs[i]"), keyOf("best"))}) best = xs[i];`,
    ]),
    "return best;",
  ];
  // The extreme of a part need not be that of the whole list, so any tie may decide.
  return [lines];
};

const reduceInAnyManner: SetPiece = (choose, keyOf) => {
  const direction = choose("min", "max");
  const pick = `${beats(choose, direction, keyOf("b"), keyOf("a"))} ? b : a`;
  const call = choose(
    `xs.reduceRight((a, b) => (${pick}))`,
    `xs.reduceRight((a, b) => (a === null || ${pick}), null)`,
    `xs?.reduce((a, b) => (${pick}))`,
    `xs?.reduce((a, b) => (${pick}), xs[0])`,
    `xs?.reduce((a, b) => (${pick})).v`,
  );
  return [[`return ${call};`], direction];
};

const recordInExpression: SetPiece = (choose, keyOf) => {
  const direction = choose("min", "max");
  const test = beats(choose, direction, keyOf("x"), "best.top");
  const reduce = `xs.reduce((best, x, at) => (${test} ? { at, top: ${keyOf("x")} } : best), { at: -1, top: ${worstFor(direction)} })`;
  return [[`return size < 0 ? null : ${reduce};`], direction, worstFor(direction)];
};

const positionInPart: SetPiece = (choose, keyOf) => {
  const direction = choose("min", "max");
  const head = `let i = ${choose("from", "from + 1")}; ${choose("i < until", "i <= until")}; i++`;
  const lines = [
    "if (xs.length < 3) return fallback;",
    "const from = Number(xs.length > 3), until = Number(xs.length - 1) || 0;",
    "let at = from;",
    ...block(`for (${head})`, [
      `if (${beats(choose, direction, keyOf("xs[i]"), keyOf("xs[at]"))}) at = i;`,
    ]),
    "return at;",
  ];
  return [lines];
};

const bestOfNumbers: SetPiece = (choose, keyOf) => {
  const direction = choose("min", "max");
  const key = keyOf("xs[i]");
  const lines = [
    "const count = Number(xs.length) || 0;",
    `let [at, top] = [-1, ${worstFor(direction)}];`,
    ...block("for (let i = 0; i < count; i++)", [
      `if (${beats(choose, direction, key, "top")}) [at, top] = [i, ${key}];`,
    ]),
    "return at;",
  ];
  return [lines, direction, worstFor(direction)];
};

const byComparator: SetPiece = (choose, keyOf) => {
  const direction = choose("min", "max");
  const [a, b] = [keyOf("a"), keyOf("b")];
  const sign = direction === "min" ? "<" : ">";
  const [order, test] = choose(
    [`${a} - ${b}`, `order(x, best) ${sign} 0`],
    [`(${a} < ${b} ? -1 : ${a} > ${b} ? 1 : 0)`, `order(x, best) ${sign}${choose("", "=")} 0`],
    [beats(choose, direction, a, b), "order(x, best)"],
  );
  const search = choose(
    [`return xs.reduce((best, x) => (${test} ? x : best));`],
    [
      "let best = null;",
      ...block("for (const x of xs)", [`if (best === null || ${test}) best = x;`]),
      "return best;",
    ],
  );
  return [[`const order = (a, b) => ${order};`, ...search], direction];
};

const gatheredOnThis: SetPiece = (choose, keyOf) => {
  const [seed, step] = choose(
    ["[]", `this.all.push(${keyOf("x")});`],
    ["new Map()", `this.all.set(${keyOf("x")}, x);`],
    ["0", `if (${keyOf("x")}) this.all++;`],
  );
  const gather = [
    `this.all = ${seed};`,
    ...block("for (const x of xs)", [step]),
    "return this.all;",
  ];
  return [
    [
      ...block("class Holder", ["all;", ...block("gather()", gather)]),
      "return new Holder().gather();",
    ],
  ];
};

export const RARE_EXTREMES = [
  positionInPart,
  bestOfNumbers,
  byComparator,
  gatheredOnThis,
  seededInHead,
  seededBeforeCall,
  keptOnThis,
  betweenPositions,
  reduceInAnyManner,
  recordInExpression,
];
