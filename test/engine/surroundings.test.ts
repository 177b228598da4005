/** What the edition, the file's extension and an enclosing `try` allow a rewrite to do. */
import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { fixText } from "../../server/src/engine/index.ts";
import { fixAll, onlyFindingIn, optionsFor, TYPESCRIPT } from "./support/engine.ts";
import { assertRewrite } from "./support/rewrite.ts";
import { assertSameBehaviour, load } from "./support/run.ts";
import { lines, REDUCE, subject } from "./support/samples.ts";

describe("Object.groupBy", () => {
  const before = subject(
    "users",
    "const byAge = {};",
    "for (const user of users) (byAge[user.age] ??= []).push(user);",
    "return byAge;",
  );
  const calling = (callee: string) =>
    subject("users", `return ${callee}(users, (user) => user.age);`);

  it("is used from ES2024, with a caveat about the prototype", () => {
    assertRewrite({ before, ecmaVersion: 2024, after: calling("Object.groupBy") });
    assert.ok(
      onlyFindingIn(before, { ecmaVersion: 2024 }).caveats.some(({ id }) => id === "object-keys"),
    );
  });

  it("is not used in ES2023", () => {
    assertRewrite({ before, ecmaVersion: 2023, after: calling("groupBy") });
  });

  it("is not used where the edition is unknown", () => {
    const options = optionsFor();
    delete options.surroundings.ecmaVersion;
    assert.match(fixText(before, options, { unsafe: true }).text, /return groupBy\(users, /);
  });

  it("is not used in TypeScript, where it makes every group optional", () => {
    assert.match(fixAll(before, { ...TYPESCRIPT, ecmaVersion: 2024 }), /return groupBy\(users, /);
  });
});

describe("a .cts file", () => {
  for (const library of ["auto", "lodash-es"] as const) {
    it(`gets a helper, not lodash-es, with the library ${library}`, () => {
      const fixed = (filename: string) =>
        fixAll(lines(REDUCE), { filename, library, dependencies: ["lodash-es"] });
      assert.match(fixed("a.mts"), /from "lodash-es"/);
      assert.doesNotMatch(fixed("a.cts"), /lodash/);
      assert.match(fixed("a.cts"), /^function minBy</m);
    });
  }
});

describe("a variable that is seeded inside a try", () => {
  const FILL = "  for (const user of users) names.push(user.name.trim());";
  const brokenHalfWay = () => [[[{ name: "Ada" }, { name: null }]], [[{ name: "Ada" }]]];

  // prettier-ignore
  const WATCHERS: Record<string, string[]> = {
    "its catch": ["let names;", "try {", "  names = [];", FILL, "} catch {", "  return names;", "}", "return names;"],
    "its catch, as a var": ["try {", "  var names = [];", FILL, "} catch {", "  return names;", "}", "return names;"],
    "its finally": ["let names;", "try {", "  names = [];", FILL, "} finally {", "  return names;", "}"],
    "the code after its catch": ["let names;", "try {", "  names = [];", FILL, "} catch {}", "return names;"],
  };
  for (const [watcher, body] of Object.entries(WATCHERS)) {
    it(`keeps its partial state for ${watcher}`, () => {
      const text = subject("users", ...body);
      return assertSameBehaviour(load(text).subject, load(fixAll(text)).subject, brokenHalfWay);
    });
  }

  it("is rewritten where the catch cannot see it", () => {
    const guarded = (...body: string[]) =>
      subject("users", "try {", ...body, "} catch {", "  return [];", "}");
    assertRewrite({
      before: guarded("  const names = [];", FILL, "  return names;"),
      after: guarded("  return users.map((user) => user.name.trim());"),
    });
  });
});
