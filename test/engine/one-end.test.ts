/** What goes with a sort that is only for one end: its import, or its comparator. */
import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { fixAll, onlyFindingIn, rulesIn, type Settings } from "./support/engine.ts";

const FIRST = "export const first = (jobs) => sortBy(jobs, (job) => job.cost)[0];\n";
const FIXED = "export const first = (jobs) => minBy(jobs, (job) => job.cost);\n";
const BY_COST = "const byCost = (a, b) => a.cost - b.cost;\n";
const NAMED = "export const first = (jobs) => jobs.toSorted(byCost)[0];\n";
const LODASH: Settings = { library: "lodash-es" };

describe("the import of a library's sort", () => {
  const becomes = (before: string, after: string, settings = LODASH) =>
    assert.equal(fixAll(`${before}\n\n${FIRST}`, settings), `${after}\n\n${FIXED}`);

  it("gives its place to the new function", () => {
    becomes('import { sortBy } from "lodash-es";', 'import { minBy } from "lodash-es";');
    becomes('import sortBy from "lodash/sortBy.js";', 'import minBy from "lodash/minBy.js";', {
      library: "lodash",
    });
  });

  it("leaves a list that has one name to a line", () => {
    becomes(
      'import {\n  sortBy,\n  uniq,\n} from "lodash-es";',
      'import {\n  minBy,\n  uniq,\n} from "lodash-es";',
    );
  });

  it("goes whole where a helper takes over", () => {
    const fixed = fixAll(`import { sortBy } from "lodash-es";\n${FIRST}`, { library: "inline" });
    assert.ok(fixed.startsWith(FIXED), fixed);
  });

  it("stays while other code calls it", () => {
    const text = `import { sortBy } from "lodash-es";\n${FIRST}export const all = sortBy([2, 1]);\n`;
    assert.match(fixAll(text, LODASH), /import \{ minBy, sortBy \}/);
  });

  it("has to be of a library that takes the list first", () => {
    for (const module of ["lodash/fp", "./sorting.js"])
      assert.deepEqual(rulesIn(`import { sortBy } from "${module}";\n${FIRST}`), []);
  });
});

describe("a comparator with a name", () => {
  it("goes with its only sort, from either end of the file", () => {
    for (const text of [BY_COST + NAMED, NAMED + BY_COST]) {
      assert.equal(fixAll(text, LODASH), `import { minBy } from "lodash-es";\n\n${FIXED}`);
      assert.equal(fixAll(text).split("/**")[0]!.trim(), FIXED.trim());
    }
  });

  it("stays if it is exported, or a global of a script", () => {
    assert.ok(fixAll(`export ${BY_COST}${NAMED}`).includes(BY_COST));
    const declared = "export function byCost(a, b) {\n  return a.cost - b.cost;\n}\n";
    assert.ok(fixAll(declared + NAMED).startsWith(declared + FIXED));
    const script = `${BY_COST}function first(jobs) {\n  return jobs.toSorted(byCost)[0];\n}\n`;
    assert.ok(fixAll(script, { moduleSystem: "commonjs" }).includes(BY_COST));
  });

  it("is left alone where the whole order is wanted", () => {
    assert.deepEqual(rulesIn(BY_COST + NAMED.replace("[0]", "")), []);
  });
});

describe("a search for the owner of a key", () => {
  it("says that a function in the key is called less often", () => {
    const text = `export function best(jobs, rate) {
      const top = jobs.reduce((high, job) => Math.max(high, rate(job)), -Infinity);
      return jobs.find((job) => rate(job) === top);
    }`;
    const { rule, caveats } = onlyFindingIn(text);
    assert.equal(rule, "max-by");
    assert.ok(caveats.some(({ id }) => id === "calls"));
  });
});

describe("localeCompare", () => {
  it("is left alone for names, whose order depends on the locale", () => {
    const text = "people.toSorted((a, b) => a.name.localeCompare(b.name))[0];";
    assert.deepEqual(rulesIn(text), []);
  });
});
