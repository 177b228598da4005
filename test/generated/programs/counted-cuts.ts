/** Runs and pieces that a loop keeps track of with a counter. */
import type { Choose } from "./chooser.ts";
import { block } from "./parts.ts";
import type { SetPiece } from "./set-piece.ts";

/** The result's declaration, and the statements that add a run with some key to it. */
function chooseResult(choose: Choose): [string, (key: string) => string[]] {
  const [list, text] = ["const out = [];", 'let out = "";'];
  return choose<[string, (key: string) => string[]]>(
    [list, (key) => [`out.push([${key}, count]);`]],
    [list, (key) => [`out.push({ key: ${key}, count });`]],
    [list, () => ["out.push(score(count));"]],
    [text, (key) => [`out += \`\${count}\${${key}}\`;`]],
    [text, (key) => ["if (count > 1) out += count;", `out += "-" + ${key};`]],
    [text, (key) => ["out += count;", `out += ${key};`]],
  );
}

const EMPTY_GUARD = "if (xs.length === 0) return fallback;";

const lookingBehind: SetPiece = (choose, keyOf) => {
  const [declaration, adding] = chooseResult(choose);
  const goesOn = `${keyOf("xs[i]")} ${choose("===", "===", ">")} ${keyOf("xs[i - 1]")}`;
  const step = (guard: string): string[] => [
    `if (${guard}${goesOn}) count++;`,
    ...block("else", [...adding(keyOf("xs[i - 1]")), `count = ${choose(1, 1, 1, 0)};`]),
  ];
  const last = adding(keyOf(choose("xs[xs.length - 1]", "xs.at(-1)")));
  const lines = choose(
    block("for (let i = 1; i <= xs.length; i++)", step(choose("", "i < xs.length && "))),
    [
      ...block("for (let i = 1; i < xs.length; i++)", step("")),
      ...choose(last, block("if (xs.length > 0)", last)),
    ],
  );
  return [[choose("", EMPTY_GUARD), declaration, "let count = 1;", ...lines, "return out;"]];
};

const heldKey: SetPiece = (choose, keyOf) => {
  const [declaration, adding] = chooseResult(choose);
  const step = (element: string, close: string[]): string[] =>
    choose(
      [
        `if (${keyOf(element)} === held) count++;`,
        ...block("else", [...close, `held = ${keyOf(element)};`, "count = 1;"]),
      ],
      [
        ...block(`if (${keyOf(element)} !== held)`, [...close, "count = 0;"]),
        `held = ${keyOf(element)};`,
        "count++;",
      ],
    );
  const close = adding("held");
  const guarded = block(`if (${choose("count > 0", "count", "held !== null", "held")})`, close);
  const primed = [`let held = ${keyOf("xs[0]")};`];
  const unset = [`let held = ${choose("null", "null", "undefined", "0", '""')};`, "let count = 0;"];
  const lines = choose(
    [
      ...primed,
      "let count = 1;",
      ...block("for (let i = 1; i < xs.length; i++)", step("xs[i]", close)),
      ...close,
    ],
    [
      ...primed,
      "let count = 1;",
      ...block("for (let i = 1; i <= xs.length; i++)", step("xs[i]", close)),
    ],
    [...primed, "let count = 0;", ...block("for (const x of xs)", step("x", close)), ...close],
    [...unset, ...block("for (const x of xs)", step("x", guarded)), ...guarded],
    [...unset, ...block("xs.forEach((x) =>", step("x", guarded), "});"), ...choose(guarded, close)],
  );
  return [[choose("", EMPTY_GUARD), declaration, ...lines, "return out;"]];
};

const bumpedCount: SetPiece = (choose, keyOf) => {
  const [key, count, record] = choose(
    ["last.key", "last.count", `{ key: ${keyOf("x")}, count: 1 }`],
    ["last[0]", "last[1]", `[${keyOf("x")}, 1]`],
  );
  const cap = choose("", "", ` && ${count} < 2`);
  const step = [
    "const last = out[out.length - 1];",
    `if (last && ${key} === ${keyOf("x")}${cap}) ${count}++;`,
    `else out.push(${record});`,
    "return out;",
  ];
  return [block("return xs.reduce((out, x) =>", step, "}, []);")];
};

const cyclingCounter: SetPiece = (choose) => {
  const size = choose("size", "2", "3");
  const flush = ["out.push(batch);", "batch = [];"];
  const refill = [...flush, `n = ${choose(size, size, size, "2")};`];
  const wrap = `n = (n + 1) % ${size};`;
  const isUsedUp = choose("--n === 0", "--n <= 0", "!--n", "--n < 1", "n-- === 1", "n-- === 0");
  const [seed, ...step] = choose(
    [size, "batch.push(x);", ...block(`if (${isUsedUp})`, refill)],
    [size, ...block(`if (${choose("n === 0", "n < 1")})`, refill), "batch.push(x);", "n--;"],
    ["0", "batch.push(x);", wrap, ...block(`if (${choose("n === 0", "!n", "n === 1")})`, flush)],
  );
  const guard = choose("batch.length", "batch.length > 0", "n > 0", `n < ${size}`, `n !== ${size}`);
  const buffered = [
    "let batch = [];",
    `let n = ${seed};`,
    ...block("for (const x of xs)", step),
    `if (${guard}) out.push(batch);`,
  ];
  const adding = "out[out.length - 1].push(x);";
  const opening = choose(
    ["if (n === 0) out.push([]);", adding, wrap],
    [...block("if (n === 0)", ["out.push([]);", `n = ${size};`]), adding, "n--;"],
  );
  const peeking = ["let n = 0;", ...block("for (const x of xs)", opening)];
  return [["const out = [];", ...choose(buffered, buffered, peeking), "return out;"]];
};

export const COUNTED_CUTS = [lookingBehind, heldKey, bumpedCount, cyclingCounter];
