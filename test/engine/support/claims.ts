/** Measures real functions, and compares the measurements with a table of libraries/. */
import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { before, describe, it } from "mocha";
import type {
  Library,
  Operation,
  Spelling,
} from "../../../server/src/engine/libraries/spelling.ts";
import type { Subject } from "./run.ts";

const WORDS = ["fig", "pear", "kiwi", "banana", "yam"];
const size = (word: string) => word.length;
const isShort = (word: string) => word.length < 4;
const itself = (value: unknown) => value;
const BY_SIZE = { 3: ["fig", "yam"], 4: ["pear", "kiwi"], 6: ["banana"] };

/** One ordinary call of each operation, with ties where they can matter. */
// prettier-ignore
const SAMPLES: Record<Operation, { args: unknown[]; result: unknown }> = {
  minBy: { args: [WORDS, size], result: "fig" },
  maxBy: { args: [["fig", "pear", "kiwi"], size], result: "pear" },
  min: { args: [[9, 2, 10]], result: 2 },
  max: { args: [[9, 10, 2]], result: 10 },
  chunk: { args: [[1, 2, 3], 2], result: [[1, 2], [3]] },
  chunkString: { args: ["abc", 2], result: ["ab", "c"] },
  zip: { args: [[1, 2], ["a", "b"]], result: [[1, "a"], [2, "b"]] },
  eachCons: { args: [[1, 2, 3], 2], result: [[1, 2], [2, 3]] },
  chunkBy: { args: [WORDS, size], result: [["fig"], ["pear", "kiwi"], ["banana"], ["yam"]] },
  chunkWhile: { args: [[1, 2, 3, 5], (a: number, b: number) => b === a + 1], result: [[1, 2, 3], [5]] },
  groupBy: { args: [WORDS, size], result: BY_SIZE },
  groupByToMap: { args: [WORDS, size], result: new Map([[3, BY_SIZE[3]], [4, BY_SIZE[4]], [6, BY_SIZE[6]]]) },
  tally: { args: [WORDS, size], result: { 3: 2, 4: 2, 6: 1 } },
  tallyToMap: { args: [WORDS, size], result: new Map([[3, 2], [4, 2], [6, 1]]) },
  indexBy: { args: [WORDS, size], result: { 3: "yam", 4: "kiwi", 6: "banana" } },
  partition: { args: [WORDS, isShort], result: [["fig", "yam"], ["pear", "kiwi", "banana"]] },
  uniqBy: { args: [WORDS, size], result: ["fig", "pear", "banana"] },
  sum: { args: [[1, 2, 4]], result: 7 },
  sumBy: { args: [WORDS, size], result: 20 },
  sortBy: { args: [WORDS, size], result: ["fig", "yam", "pear", "kiwi", "banana"] },
  sortByDescending: { args: [WORDS, size], result: ["banana", "pear", "kiwi", "fig", "yam"] },
  takeWhile: { args: [WORDS, isShort], result: ["fig"] },
  range: { args: [2, 5], result: [2, 3, 4] },
};

function gives(call: () => unknown, expected: unknown): boolean {
  try {
    return isDeepStrictEqual(call(), expected);
  } catch {
    return false;
  }
}

function emptyLike(operation: Operation, result: unknown): unknown {
  if (/^(min|max)/.test(operation)) return undefined;
  if (operation === "partition") return [[], []];
  if (typeof result === "number") return 0;
  return result instanceof Map ? new Map() : Array.isArray(result) ? [] : {};
}

/** Names the one behaviour that gives the result. `plain` stands for no claim. */
function classify(result: unknown, behaviours: Record<string, unknown>): string | undefined {
  const found = Object.keys(behaviours).find((name) => isDeepStrictEqual(behaviours[name], result));
  assert.ok(found, `no known behaviour gives ${JSON.stringify(result)}`);
  return found === "plain" ? undefined : found;
}

function describeCall(operation: Operation, spelling: Spelling, run: Subject): void {
  assert.ok(SAMPLES[operation], `SAMPLES has no call for ${operation}`);
  const { args, result } = SAMPLES[operation];
  const [list, ...rest] = args as [unknown[], ...unknown[]];
  const plain = (given: unknown) =>
    spelling.internsKeys ? new Map(given as Map<unknown, unknown>) : given;

  it("gives the operation's result and leaves its list alone", () => {
    const copy = structuredClone(list);
    assert.deepEqual(plain(run(copy, ...rest)), result);
    assert.deepEqual(copy, list);
  });

  if (Array.isArray(list)) {
    it("takes an empty list, and a list of one", () => {
      const others = operation === "zip" ? [[]] : rest;
      assert.deepEqual(plain(run([], ...others)), emptyLike(operation, result));
      assert.notEqual(run(list.slice(0, 1), ...rest), undefined);
    });
  }

  // Claiming less than a function happens to do is harmless, so these two go one way.
  if (spelling.iterates && Array.isArray(list)) {
    it("takes any iterable", () => {
      assert.deepEqual(run(new Set(list), ...rest), result);
      assert.deepEqual(run(list.values(), ...rest), result);
    });
  }

  if (spelling.passesIndex) {
    it("passes the index", () => {
      const indexes: number[] = [];
      run(list, (_: unknown, index: number) => indexes.push(index));
      assert.deepEqual(indexes, [...list.keys()]);
    });
  }
}

function describeExtreme(operation: Operation, spelling: Spelling, run: Subject): void {
  const sign = operation.startsWith("min") ? 1 : -1;
  const [best, worse] = [sign, 2 * sign];
  const pick = (...keys: unknown[]) => (operation.endsWith("By") ? run(keys, itself) : run(keys));

  it("gives undefined for an empty list", () => assert.equal(pick(), undefined));

  it("orders zero, negative and infinite keys", () => {
    assert.equal(pick(worse, 0, best), 0);
    assert.equal(pick(0, worse), 0);
    assert.equal(pick(-best, -worse, 0), -worse);
    assert.equal(pick(sign * Infinity, sign * Infinity), sign * Infinity);
  });

  it("treats missing keys as claimed", () => {
    const picked = [pick(worse, NaN, best), pick(NaN, worse, best), pick(worse, null, best)];
    const found = classify(picked, {
      plain: [best, NaN, null],
      skips: [best, best, best],
      differs: [best, best, null],
      "nan-wins": [NaN, NaN, null],
    });
    assert.equal(found, spelling.missing);
  });

  if (operation.endsWith("By")) {
    it(spelling.recomputesKeys ? "computes keys again" : "computes each key once", () => {
      let calls = 0;
      run([3, 1, 2], (value: number) => (calls++, value));
      assert.equal(calls === 3, !spelling.recomputesKeys);
    });
  }

  it(spelling.numbersOnly ? "orders only numbers" : "orders strings and dates", () => {
    assert.equal(pick("b", "a", "c") === (sign > 0 ? "a" : "c"), !spelling.numbersOnly);
    if (spelling.numbersOnly) return;
    assert.equal(pick("10", "9", "100"), sign > 0 ? "10" : "9");
    assert.equal(pick(BigInt(worse), BigInt(best)), BigInt(best));
    assert.deepEqual(pick(new Date(worse), new Date(best)), new Date(best));
  });
}

function describeZip(_: Operation, spelling: Spelling, run: Subject): void {
  it(`is as long as the ${spelling.length} list`, () => {
    const lengths = [run([1], [1, 2]), run([1, 2], [1])].map((rows) => (rows as unknown[]).length);
    const found = classify(lengths, { first: [1, 2], shortest: [1, 1], longest: [2, 2] });
    assert.equal(found, spelling.length);
  });

  it(`takes ${spelling.maxLists ?? "any number of"} lists`, () => {
    for (const count of [2, 3, 4, 5]) {
      const row = [...Array(count).keys()];
      const works = gives(() => run(...row.map((value) => [value])), [row]);
      assert.equal(works, count <= (spelling.maxLists ?? Infinity), `${count} lists`);
    }
  });
}

function describeKeyed(operation: Operation, spelling: Spelling, run: Subject): void {
  const stores = (key: unknown) => {
    const item = { key };
    const value = operation === "groupBy" ? [item] : operation === "tally" ? 1 : item;
    return gives(() => Object.entries(run([item], () => key) as object), [[String(key), value]]);
  };

  it("treats an undefined key as claimed", () => {
    assert.equal(stores(undefined) ? undefined : "drops-undefined", spelling.missing);
  });

  it("treats inherited keys as claimed", () => {
    const found = classify([stores("constructor"), stores("__proto__")], {
      plain: [true, true],
      "loses-proto": [true, false],
      confused: [false, false],
    });
    assert.equal(found, spelling.inheritedKeys);
  });
}

function describeSum(operation: Operation, spelling: Spelling, run: Subject): void {
  const total = (...values: unknown[]) => (operation === "sum" ? run(values) : run(values, itself));

  it("gives 0 for an empty list", () => assert.equal(total(), 0));

  it("treats an undefined value as claimed", () => {
    assert.equal(classify(total(1, undefined), { plain: NaN, skips: 1 }), spelling.missing);
  });

  it("treats NaN as claimed", () => assert.equal(total(1, NaN), spelling.addsAsNumbers ? 1 : NaN));

  it(`starts from ${spelling.startsFromFirst ? "the first value" : "0"}`, () => {
    const joined = spelling.startsFromFirst ? "12" : "012";
    assert.equal(total("1", "2"), spelling.addsAsNumbers ? 3 : joined);
  });
}

function describeSort(operation: Operation, spelling: Spelling, run: Subject): void {
  const ordered = <T>(list: T[]) => (operation === "sortBy" ? list : list.toReversed());

  it("breaks ties by a second key", () => {
    assert.deepEqual(run(WORDS, size, itself), ordered(["fig", "yam", "kiwi", "pear", "banana"]));
  });

  it("keeps ties in order in a long list", () => {
    const items = Array.from({ length: 40 }, (_, at) => ({ at, key: at % 2 }));
    const groups = [0, 1].map((key) => items.filter((item) => item.key === key));
    assert.deepEqual(
      run(items, ({ key }: { key: number }) => key),
      ordered(groups).flat(),
    );
  });

  it("orders text by its code units", () => {
    assert.deepEqual(run(["a", "9", "B", "10"], itself), ordered(["10", "9", "B", "a"]));
  });

  it("treats a null key as claimed", () => {
    const items = [{ key: 1 }, { key: null }, { key: -1 }];
    const sorted = run(items, ({ key }: { key: unknown }) => key) as typeof items;
    const found = classify(
      sorted.map(({ key }) => key),
      { plain: ordered([-1, null, 1]), "sorts-last": ordered([-1, 1, null]) },
    );
    assert.equal(found, spelling.missing);
  });
}

function describeMap(_: Operation, { internsKeys }: Spelling, run: Subject): void {
  // Claiming that a release interns keys before it did only adds a caveat.
  if (internsKeys) return;
  it("keeps equal dates apart", () => {
    assert.equal((run([new Date(0), new Date(0)], itself) as Map<Date, unknown>).size, 2);
  });
}

function describeWindows(_: Operation, { onlySize }: Spelling, run: Subject): void {
  it(`makes windows of ${onlySize ?? "any size"}`, () => {
    assert.equal(
      gives(() => run([1, 2, 3], 3), [[1, 2, 3]]),
      !onlySize,
    );
  });
}

function describeTest(operation: Operation, _: Spelling, run: Subject): void {
  it("goes by truthiness", () => {
    assert.deepEqual(run([1, "", 2], itself), operation === "partition" ? [[1, 2], [""]] : [1]);
  });
}

function describeRange(_: Operation, { countsDown }: Spelling, run: Subject): void {
  it(`${countsDown ? "counts down" : "gives nothing"} from the larger bound`, () => {
    assert.deepEqual(run(3, 1), countsDown ? [3, 2] : []);
    assert.deepEqual(run(3, 3), []);
    if (countsDown) assert.deepEqual(run(3, 1, 1), []);
  });
}

function describeUniq(_: Operation, __: Spelling, run: Subject): void {
  it("compares keys as a Set does", () => {
    const keys = [NaN, NaN, 1, "1", undefined, null, undefined];
    assert.deepEqual(run(keys, itself), [...new Set(keys)]);
  });
}

const PARTICULARS: Partial<Record<Operation, typeof describeCall>> = {
  minBy: describeExtreme,
  maxBy: describeExtreme,
  min: describeExtreme,
  max: describeExtreme,
  zip: describeZip,
  eachCons: describeWindows,
  groupByToMap: describeMap,
  groupBy: describeKeyed,
  tally: describeKeyed,
  indexBy: describeKeyed,
  partition: describeTest,
  takeWhile: describeTest,
  range: describeRange,
  uniqBy: describeUniq,
  sum: describeSum,
  sumBy: describeSum,
  sortBy: describeSort,
  sortByDescending: describeSort,
};

export function describeClaims(
  library: string,
  table: Library,
  functionFor: (spelling: Spelling) => Subject,
): void {
  for (const [operation, spellings] of Object.entries(table) as [Operation, Spelling[]][]) {
    for (const spelling of spellings) {
      describe(`${library}: ${operation} as ${spelling.name} from ${spelling.from ?? "the file"}`, () => {
        let real: Subject;
        const run: Subject = (...args) => real(...args);
        before(() => {
          real = functionFor(spelling);
        });
        describeCall(operation, spelling, run);
        PARTICULARS[operation]?.(operation, spelling, run);
      });
    }
  }
}
