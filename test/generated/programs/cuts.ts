/** The less usual ways to cut a list into pieces, runs, neighbours and groups. */
import { COUNTED_CUTS } from "./counted-cuts.ts";
import { block } from "./parts.ts";
import type { SetPiece } from "./set-piece.ts";

const collecting = (...lines: string[]): [string[]] => [
  ["const out = [];", ...lines, "return out;"],
];

const computedSize: SetPiece = (choose) =>
  collecting(
    `const width = ${choose("Math.max(1, Math.floor(size))", "size * 2", "size + 1")};`,
    "for (let i = 0; i < xs.length; i += width) out.push(xs.slice(i, i + width));",
  );

const countedBuffer: SetPiece = (choose) => {
  const size = choose("size", "2");
  const flush = ["out.push(batch);", "batch = [];"];
  const emptying = block(`if (taken ${choose("===", ">=")} ${size})`, [
    ...flush,
    `taken = ${choose(0, 0, 0, 1)};`,
  ]);
  const adding = ["batch.push(x);", "taken++;"];
  const step = choose(
    [...adding, ...emptying],
    [...emptying, ...adding],
    [...adding, ...block(`if (taken % ${size} === 0)`, flush)],
  );
  return collecting(
    "let batch = [];",
    "let taken = 0;",
    ...block("for (const x of xs)", step),
    `if (${choose("taken > 0", "taken", "batch.length")}) out.push(batch);`,
  );
};

const remainder: SetPiece = (choose) => {
  const size = choose("size", "2");
  const taking = `out.push(rest.slice(0, ${size}));`;
  const dropping = `rest = rest.slice(${choose(size, size, "1")})`;
  const made = choose("xs.map((x) => x)", "xs.filter(Boolean)", "own(xs)");
  return collecting(
    ...choose(
      [
        `let rest = ${choose("xs", "[...xs]", made)};`,
        ...block("while (rest.length > 0)", [taking, `${dropping};`]),
      ],
      [`for (let rest = xs; rest.length; ${dropping}) ${taking}`],
      [`const rest = ${made};`, `while (rest.length) out.push(rest.splice(0, ${size}));`],
    ),
  );
};

const optionalRun: SetPiece = (choose, keyOf) =>
  collecting(
    ...block("for (const x of xs)", [
      "const run = out.at(-1);",
      `if (${keyOf(choose("run?.[0]", "run?.at(-1)"))} === ${keyOf("x")}) run.push(x);`,
      "else out.push([x]);",
    ]),
  );

const numberedRun: SetPiece = (choose, keyOf) => {
  const breaks = `${keyOf("xs[i]")} ${choose("!==", "<")} ${keyOf("xs[i - 1]")}`;
  const [seed, test] = choose(
    [0, `i > 0 && ${breaks}`],
    [-1, `i === 0 || ${breaks}`],
    [0, `i === 0 || ${breaks}`],
  );
  const adding = choose(
    ["if (!out[run]) out[run] = [];", "out[run].push(xs[i]);"],
    ["out[run] = out[run] || [];", "out[run].push(xs[i]);"],
  );
  return collecting(
    `let run = ${seed};`,
    ...block("for (let i = 0; i < xs.length; i++)", [`if (${test}) run++;`, ...adding]),
  );
};

const seededRun: SetPiece = (choose, keyOf) => {
  const breaks = `${keyOf("xs[i]")} !== ${keyOf("xs[i - 1]")}`;
  const numbered = [
    "const out = [[]];",
    "let run = 0;",
    ...block("for (let i = 0; i < xs.length; i++)", [
      ...block(`if (${choose("i > 0 && ", "i > 0 && ", "")}${breaks})`, [
        "run++;",
        "out[run] = [];",
      ]),
      "out[run].push(xs[i]);",
    ]),
  ];
  const primed = [
    "const out = [[xs[0]]];",
    ...block("for (let i = 1; i < xs.length; i++)", [
      `if (${breaks}) out.push([xs[i]]);`,
      "else out[out.length - 1].push(xs[i]);",
    ]),
  ];
  return [[...choose(numbered, primed), "return out;"]];
};

const lookingAhead: SetPiece = (choose, keyOf) => {
  const guard = choose("", "i + 1 < xs.length && ", "i !== xs.length - 1 && ");
  const goesOn = `${guard}${keyOf("xs[i]")} ${choose("===", "===", "<")} ${keyOf("xs[i + 1]")}`;
  const made = choose("count", "[xs[i], count]", "score(count)");
  const [seed, ...step] = choose(
    [
      "let count = 1;",
      `if (${goesOn}) count++;`,
      ...block("else", [`out.push(${made});`, "count = 1;"]),
    ],
    [
      "let count = 0;",
      "count++;",
      ...block(`if (!(${goesOn}))`, [`out.push(${made});`, "count = 0;"]),
    ],
    [
      "let run = [];",
      "run.push(xs[i]);",
      ...block(`if (!(${goesOn}))`, ["out.push(run);", "run = [];"]),
    ],
  );
  return collecting(seed, ...block("for (let i = 0; i < xs.length; i++)", step));
};

const parallelBound: SetPiece = (choose, keyOf) =>
  collecting(
    `const keys = ${choose("xs", "xs", "xs.slice(1)")}.map((x) => ${keyOf("x")});`,
    choose("", "", "keys.pop();"),
    "for (let i = 1; i < xs.length; i++) out.push([keys[i], keys[i - 1]]);",
  );

const firstStepGivesSeed: SetPiece = (choose, keyOf) => {
  const gap = `Math.abs(${keyOf("x")} - ${keyOf("xs[i - 1]")})`;
  const first = choose(0, 0, 1);
  const next = choose(`i === 0 ? ${first} : total + ${gap}`, `total + (i > 0 ? ${gap} : ${first})`);
  return [[`return xs.reduce((total, x, i) => ${next}, 0);`]];
};

const neighboursInThunks: SetPiece = (choose) => [
  [
    "const out = [];",
    `for (${choose("let", "let", "var")} i = 1; i < xs.length; i++) out.push(() => [xs[i], xs[i - 1]]);`,
    choose("", "", "xs.reverse();"),
    "return out.map((thunk) => thunk());",
  ],
];

const sections: SetPiece = (choose, keyOf) => {
  const isIt = `(one) => one.key === ${keyOf("x")}`;
  const adding = `out.push({ key: ${keyOf("x")}, items: [x] });`;
  const step = choose(
    [`const found = out.find(${isIt});`, "if (found) found.items.push(x);", `else ${adding}`],
    [`const at = out.findIndex(${isIt});`, `if (at < 0) ${adding}`, "else out[at].items.push(x);"],
  );
  return collecting(...block("for (const x of xs)", step));
};

export const CUTS = [
  ...[computedSize, countedBuffer, remainder, optionalRun, numberedRun, lookingAhead],
  ...[seededRun, parallelBound, firstStepGivesSeed, neighboursInThunks, sections],
  ...COUNTED_CUTS,
];
