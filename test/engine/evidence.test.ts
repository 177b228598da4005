import assert from "node:assert/strict";
import { describe, it } from "mocha";
import type { CaveatId } from "../../server/src/engine/index.ts";
import { fixSafely, onlyFindingIn, TYPESCRIPT, type Settings } from "./support/engine.ts";
import { assertSameBehaviour, load } from "./support/run.ts";
import { lines, subject } from "./support/samples.ts";

const caveatsIn = (text: string, settings?: Settings) =>
  onlyFindingIn(text, settings).caveats.map(({ id }) => id);

/** Its minBy skips missing keys, so only evidence about the key makes it safe. */
const LODASH = { library: "lodash-es" } satisfies Settings;

const CHECK = "if (users.length === 0) return undefined;";
const FIRST = "return users.reduce((a, b) => (b.name < a.name ? b : a));";
const USER = "{ name: string }";
const checked = (parameter: string) => subject(parameter, CHECK, FIRST);

// prettier-ignore
const PROOFS: [evidence: string, text: string, settings?: Settings][] = [
  ["an annotation", checked(`users: ${USER}[]`), TYPESCRIPT],
  ["a readonly annotation", checked(`users: ReadonlyArray<${USER}>`), TYPESCRIPT],
  ["an interface", lines(`interface User ${USER}`) + checked("users: User[]"), TYPESCRIPT],
  ["an inherited field", lines(`interface Named ${USER}`, "interface User extends Named {}") + checked("users: User[]"), TYPESCRIPT],
  ["aliases", lines(`type User = ${USER};`, "type Users = User[];") + checked("users: Users"), TYPESCRIPT],
  ["JSDoc", lines(`/** @param {${USER}[]} users */`) + checked("users")],
  ["a JSDoc typedef", lines(`/** @typedef {${USER}} User */`, "/** @param {User[]} users */") + checked("users")],
];

// prettier-ignore
const NON_PROOFS: [evidence: string, text: string, caveat: CaveatId][] = [
  ["no type", checked("users"), "missing-key"],
  ["an optional field", checked("users: { name?: string }[]"), "missing-key"],
  ["a number, which may be NaN", checked("users: { name: number }[]"), "missing-key"],
  ["an imported type", lines('import type { User } from "./user";') + checked("users: User[]"), "missing-key"],
  ["no length check", subject(`users: ${USER}[]`, FIRST), "empty"],
  ["a check of another list", subject(`users: ${USER}[], teams: string[]`, "if (teams.length === 0) return;", FIRST), "empty"],
  ["a check before the list shrinks", subject(`users: ${USER}[]`, CHECK, "users.pop();", FIRST), "empty"],
];

describe("evidence in the file", () => {
  for (const [evidence, text, settings] of PROOFS) {
    it(`makes a fix safe: ${evidence}`, async () => {
      assert.deepEqual(caveatsIn(text, { ...settings, ...LODASH }), []);
      const fixed = fixSafely(text, { ...settings, ...LODASH });
      assert.match(fixed, /return minBy\(users, \(user\) => user\.name\)/);
      await assertSameBehaviour(
        load(text, settings?.filename).subject,
        load(fixed, settings?.filename).subject,
        () => [[[{ name: "Cy" }, { name: "Ada", id: 1 }, { name: "Ada", id: 2 }]], [[]]],
      );
    });
  }

  it("removes not-array with an initialiser", () => {
    const naming = (list: string) =>
      subject(
        "input",
        `const users = ${list};`,
        "const names = [];",
        "for (const user of users) names.push(user.name);",
        "return names;",
      );
    assert.deepEqual(caveatsIn(naming("input.users")), ["not-array"]);
    assert.deepEqual(caveatsIn(naming("[...input.users]")), []);
  });

  for (const [evidence, text, caveat] of NON_PROOFS) {
    it(`leaves ${caveat} with ${evidence}`, () => {
      assert.deepEqual(
        caveatsIn(text, { ...TYPESCRIPT, ...LODASH }).filter((id) => id !== "not-array"),
        [caveat],
      );
    });
  }
});

describe("the caveat rounding", () => {
  const total = (seed: string, list = "prices: number[]", addend = "price") =>
    subject(
      list,
      `let total = ${seed};`,
      `for (const price of prices) total += ${addend};`,
      "return total;",
    );

  it("is named where the seed is now added last, which changes the result", () => {
    const text = total("0.1");
    assert.deepEqual(onlyFindingIn(text, TYPESCRIPT).caveats, [
      { id: "rounding", message: "fractions are added in another order" },
    ]);
    const fixed = fixSafely(text, { ...TYPESCRIPT, accept: ["rounding"] });
    assert.equal(load(text, TYPESCRIPT.filename).subject([0.2, 0.3]), 0.6000000000000001);
    assert.equal(load(fixed, TYPESCRIPT.filename).subject([0.2, 0.3]), 0.6);
  });

  it("is not named for a sum from 0", () => {
    assert.deepEqual(caveatsIn(total("0"), TYPESCRIPT), []);
  });

  it("is not named for whole numbers", () => {
    assert.deepEqual(caveatsIn(total("1", "prices: string[]", "price.length"), TYPESCRIPT), []);
  });

  it("is named for whole numbers after a fractional seed", () => {
    assert.deepEqual(caveatsIn(total("0.1", "prices: string[]", "price.length"), TYPESCRIPT), [
      "rounding",
    ]);
  });
});
