import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { lanesOf } from "../../server/src/project/pool/lanes.ts";

const filesOf = (units: string) => [...units].map((unit, at) => ({ unit, at }));
const unitsIn = (units: string, most: number) =>
  lanesOf(filesOf(units), most).map((lane) => lane.map(({ unit }) => unit).join(""));

describe("the lanes of files that await types", () => {
  it("keep a small unit together", () => assert.deepEqual(unitsIn("aaaaaa", 2), ["aaaaaa"]));

  it("balance the units, in the files' order", () =>
    assert.deepEqual(unitsIn("cbaaaaaaaabc", 2), ["aaaaaaaa", "cbbc"]));

  it("halve a large unit", () =>
    assert.deepEqual(unitsIn("a".repeat(100), 2), ["a".repeat(50), "a".repeat(50)]));

  it("are one where only one is allowed", () => assert.deepEqual(unitsIn("abab", 1), ["abab"]));
});
