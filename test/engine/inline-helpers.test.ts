/** What the helpers promise beyond their table entries, which libraries.test.ts covers. */
import assert from "node:assert/strict";
import { transformSync } from "esbuild";
import { describe, it } from "mocha";
import { HELPER_NAMES, helperSource } from "../../server/src/engine/libraries/helpers.ts";
import { code } from "./support/code.ts";
import { loadHelper } from "./support/spellings.ts";
import { typeErrorsIn } from "./support/type-check.ts";

const itself = (value: unknown) => value;
const isOdd = (number: number) => number % 2 === 1;

// prettier-ignore
const PROMISES: [helper: string, promise: string, args: unknown[], result: unknown][] = [
  ["minBy", "can pick a falsy item", [[0, 1], itself], 0],
  ["minBy", "picks an item even if every key is Infinity", [["a", "b"], () => Infinity], "a"],
  ["maxBy", "picks an item even if every key is -Infinity", [["a", "b"], () => -Infinity], "a"],
  ["min", "keeps a 0", [[0, 1]], 0],
  ["max", "keeps a 0", [[0, -1]], 0],
  ["max", "takes more values than a call can", [Array(200_000).keys()], 199_999],
  ["chunk", "gives no chunks for no items", [[], 2], []],
  ["chunk", "gives no empty last chunk", [[1, 2], 2], [[1, 2]]],
  ["chunkString", "gives no pieces for no text", ["", 2], []],
  ["zip", "pads a shorter list with undefined", [[1, 2], ["a"]], [[1, "a"], [2, undefined]]],
  ["eachCons", "gives no runs for too few items", [[1], 3], []],
  ["eachCons", "gives runs of three", [[1, 2, 3, 4], 3], [[1, 2, 3], [2, 3, 4]]],
  ["chunkBy", "starts a run for an undefined key", [[1, 2], () => undefined], [[1, 2]]],
  ["chunkWhile", "gives no runs for no items", [[], () => true], []],
  ["groupBy", "lists a value for each item", [[1, 2, 3], isOdd, String], { true: ["1", "3"], false: ["2"] }],
  ["groupByToMap", "keeps the keys' types", [[1, "1"], itself, String], new Map<unknown, unknown>([[1, ["1"]], ["1", ["1"]]])],
  ["tally", "counts the items themselves by default", [["a", "b", "a"]], { a: 2, b: 1 }],
  ["tallyToMap", "counts the items themselves by default", [[7, 7]], new Map([[7, 2]])],
  ["partition", "goes by truthiness", [[0, 1], itself], [[1], [0]]],
  ["uniqBy", "counts NaN keys as equal", [[1, 2], () => NaN], [1]],
  ["takeWhile", "takes all if all pass", [[1, 3], isOdd], [1, 3]],
];

const HELPERS_IN_TYPESCRIPT = HELPER_NAMES.map((name) => helperSource(name, true)).join("\n");

describe("inline helpers", () => {
  for (const [helper, promise, args, result] of PROMISES) {
    it(`${helper} ${promise}`, () => assert.deepEqual(loadHelper(helper)(...args), result));
  }

  for (const helper of ["chunk", "chunkString"]) {
    it(`${helper} throws on a size that would never finish`, () => {
      for (const size of [0, -1, NaN, undefined])
        assert.throws(() => loadHelper(helper)("abc", size), RangeError);
    });
  }

  it("are the same code in JavaScript and TypeScript", () => {
    for (const name of HELPER_NAMES) {
      const compile = (loader: "js" | "ts") =>
        transformSync(helperSource(name, loader === "ts"), { loader }).code;
      assert.equal(compile("ts"), compile("js"));
    }
  });

  it("each start with a comment, and never use any", () => {
    for (const name of HELPER_NAMES) assert.match(helperSource(name, true), /^\/\*\* .+ \*\/\n/);
    assert.doesNotMatch(HELPERS_IN_TYPESCRIPT, /\bany\b/);
  });

  it("pass tsc --strict --noUncheckedIndexedAccess, and give precise types", () => {
    const uses = code`
      declare const words: Set<string>;
      const shortest: string | undefined = minBy(words, (word) => word.length);
      // @ts-expect-error: there may be no words
      const longest: string = maxBy(words, (word) => word.length);
      const pages: string[][] = chunk(words, 2);
      const rows: [string, number][] = zip(words, [1]);
      const pairs: [string, string][] = eachCons(words, 2);
      const groups: Record<number, string[]> = groupBy(words, (word) => word.length);
      const counts: Map<string, number> = tallyToMap(words);
      const halves: [string[], string[]] = partition(words, (word) => word.length);
    `;
    const files = { "helpers.ts": `${HELPERS_IN_TYPESCRIPT}\n${uses}` };
    assert.deepEqual(typeErrorsIn(files, { noUncheckedIndexedAccess: true }), []);
  });
});
