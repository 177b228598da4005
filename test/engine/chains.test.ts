import { describe, it } from "mocha";
import { code } from "./support/code.ts";
import { assertRewriteRuns } from "./support/rewrite.ts";

const numberLists = () => [[[3, 8, 0, 12, 5]], [[1, 1]], [[]]];
const userLists = () => [
  [
    [
      { name: "Ada", age: 28, active: true },
      { name: "Ben", age: 41, active: false },
      { name: "Cy", age: 41, active: true },
    ],
  ],
  [[]],
];

describe("a reduce with early returns", () => {
  it("is a filter where it returns the accumulator", () =>
    assertRewriteRuns({
      rule: "filter",
      before: code`
        export function subject(numbers) {
          return numbers.reduce((kept, number) => {
            if (number === 0) return kept;
            if (number > 10) return kept;
            return [...kept, number];
          }, []);
        }
      `,
      message:
        "This reduce keeps the elements of numbers where number !== 0 && !(number > 10): use filter.",
      after: code`
        export function subject(numbers) {
          return numbers.filter((number) => number !== 0 && !(number > 10));
        }
      `,
      calls: numberLists,
    }));

  it("is a filter and a map where it appends something else", () =>
    assertRewriteRuns({
      rule: "filter-map",
      before: code`
        export function subject(users) {
          return users.reduce((names, user) => {
            if (!user.active) return names;
            names.push(user.name);
            return names;
          }, []);
        }
      `,
      message:
        "This reduce collects user.name for the elements of users where user.active: use filter and map.",
      after: code`
        export function subject(users) {
          return users.filter((user) => user.active).map((user) => user.name);
        }
      `,
      calls: userLists,
    }));

  it("is find where it keeps the first hit", () =>
    assertRewriteRuns({
      rule: "find",
      before: code`
        export function subject(users) {
          return users.reduce((found, user) => {
            if (found) return found;
            return user.age > 30 ? user : found;
          }, null);
        }
      `,
      message: "This reduce finds the first user in users where user.age > 30: use find.",
      after: code`
        export function subject(users) {
          return users.find((user) => user.age > 30) ?? null;
        }
      `,
      calls: userLists,
    }));

  it("is some where it stays true", () =>
    assertRewriteRuns({
      rule: "some",
      before: code`
        export function subject(numbers) {
          return numbers.reduce((seen, number) => {
            if (seen) return true;
            return number > 10;
          }, false);
        }
      `,
      message: "This reduce checks whether number > 10 for any element of numbers: use some.",
      after: code`
        export function subject(numbers) {
          return numbers.some((number) => number > 10);
        }
      `,
      calls: numberLists,
    }));

  it("is every where it stays false", () =>
    assertRewriteRuns({
      rule: "every",
      before: code`
        export function subject(numbers) {
          return numbers.reduce((soFar, number) => {
            if (!soFar) return false;
            return number > 0;
          }, true);
        }
      `,
      after: code`
        export function subject(numbers) {
          return numbers.every((number) => number > 0);
        }
      `,
      calls: numberLists,
    }));

  it("is takeWhile where a flag stops it", () =>
    assertRewriteRuns({
      rule: "take-while",
      before: code`
        export function subject(numbers) {
          let done = false;
          return numbers.reduce((taken, number) => {
            if (done) return taken;
            if (number === 0) {
              done = true;
              return taken;
            }
            return [...taken, number];
          }, []);
        }
      `,
      message: "This reduce takes elements of numbers for as long as number !== 0: use takeWhile.",
      after: code`
        export function subject(numbers) {
          return takeWhile(numbers, (number) => number !== 0);
        }
      `,
      calls: numberLists,
    }));
});

describe("sources, stages and endings compose", () => {
  it("zip and count", () =>
    assertRewriteRuns({
      rule: "zip",
      before: code`
        export function subject(answers, solutions) {
          let right = 0;
          for (let i = 0; i < answers.length; i++) {
            if (answers[i] === solutions[i]) right++;
          }
          return right;
        }
      `,
      message: "This loop walks answers and solutions side by side: use zip.",
      after: code`
        export function subject(answers, solutions) {
          return zip(answers, solutions).filter(
            ([answer, solution]) => answer === solution,
          ).length;
        }
      `,
      calls: () => [
        [
          [1, 2, 3],
          [1, 0, 3],
        ],
        [[1, 2], [1]],
        [[], [1]],
      ],
    }));

  it("each-cons and every", () =>
    assertRewriteRuns({
      rule: "each-cons",
      before: code`
        export function subject(numbers) {
          for (let i = 1; i < numbers.length; i++) {
            if (!(numbers[i - 1] <= numbers[i])) return false;
          }
          return true;
        }
      `,
      message: "This loop walks numbers in neighbouring pairs: use eachCons.",
      after: code`
        export function subject(numbers) {
          return eachCons(numbers, 2).every(
            ([previous, current]) => previous <= current,
          );
        }
      `,
      calls: numberLists,
    }));

  it("chunk and map", () =>
    assertRewriteRuns({
      rule: "chunk",
      before: code`
        export function subject(cells) {
          const rows = [];
          for (let i = 0; i < cells.length; i += 2) {
            rows.push(cells.slice(i, i + 2).join(","));
          }
          return rows;
        }
      `,
      message: "This loop takes cells in pieces of 2: use chunk.",
      after: code`
        export function subject(cells) {
          return chunk(cells, 2).map((piece) => piece.join(","));
        }
      `,
      calls: numberLists,
    }));

  it("filter, map and sum", () =>
    assertRewriteRuns({
      rule: "sum",
      before: code`
        export function subject(users) {
          let months = 0;
          for (const user of users) {
            if (!user.active) continue;
            const age = user.age * 12;
            months += age;
          }
          return months;
        }
      `,
      after: code`
        export function subject(users) {
          return sumBy(
            users.filter((user) => user.active),
            (user) => user.age * 12,
          );
        }
      `,
      calls: userLists,
    }));

  it("entries and max-by", () =>
    assertRewriteRuns({
      rule: "max-by",
      before: code`
        export function subject(votes) {
          let winner;
          let most = -Infinity;
          for (const [name, count] of Object.entries(votes)) {
            if (count > most) {
              most = count;
              winner = name;
            }
          }
          return winner;
        }
      `,
      after: code`
        export function subject(votes) {
          return maxBy(Object.entries(votes), ([, count]) => count)?.[0];
        }
      `,
      calls: () => [[{ tea: 2, coffee: 5, cocoa: 5 }], [{}]],
    }));

  it("entries mapped to their keys are Object.keys", () =>
    assertRewriteRuns({
      rule: "map",
      before: code`
        export function subject(votes) {
          const names = [];
          for (const [name] of Object.entries(votes)) names.push(name);
          return names;
        }
      `,
      after: code`
        export function subject(votes) {
          return Object.keys(votes);
        }
      `,
      calls: () => [[{ tea: 2, coffee: 5 }], [{}]],
    }));
});

describe("the container survives", () => {
  it("groups in an object", () =>
    assertRewriteRuns({
      rule: "group-by",
      before: code`
        export function subject(users) {
          const byAge = {};
          for (const user of users) (byAge[user.age] ??= []).push(user);
          return byAge;
        }
      `,
      message: "This loop groups users by user.age: use groupBy.",
      after: code`
        export function subject(users) {
          return groupBy(users, (user) => user.age);
        }
      `,
      calls: userLists,
    }));

  it("groups in a Map", () =>
    assertRewriteRuns({
      rule: "group-by",
      before: code`
        export function subject(users) {
          const byAge = new Map();
          for (const user of users) {
            if (!byAge.has(user.age)) byAge.set(user.age, []);
            byAge.get(user.age).push(user);
          }
          return byAge;
        }
      `,
      message: "This loop groups users by user.age: use groupByToMap.",
      after: code`
        export function subject(users) {
          return groupByToMap(users, (user) => user.age);
        }
      `,
      calls: userLists,
    }));

  it("counts in an object", () =>
    assertRewriteRuns({
      rule: "tally",
      before: code`
        export function subject(numbers) {
          const counts = {};
          for (const number of numbers) counts[number] = (counts[number] ?? 0) + 1;
          return counts;
        }
      `,
      message: "This loop counts how often each value occurs in numbers: use tally.",
      after: code`
        export function subject(numbers) {
          return tally(numbers);
        }
      `,
      calls: numberLists,
    }));

  it("counts in a Map, which lodash cannot make", () =>
    assertRewriteRuns({
      rule: "tally",
      library: "lodash",
      before: code`
        export function subject(numbers) {
          const counts = new Map();
          for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
          return counts;
        }
      `,
      message: "This loop counts how often each value occurs in numbers: use tallyToMap.",
      after: code`
        export function subject(numbers) {
          return tallyToMap(numbers);
        }
      `,
      calls: numberLists,
    }));

  it("an index in an object", () =>
    assertRewriteRuns({
      rule: "index-by",
      before: code`
        export function subject(users) {
          const byName = {};
          for (const user of users) byName[user.name] = user;
          return byName;
        }
      `,
      message: "This loop indexes users by user.name: use Object.fromEntries.",
      after: code`
        export function subject(users) {
          return Object.fromEntries(users.map((user) => [user.name, user]));
        }
      `,
      calls: userLists,
    }));

  it("an index in a Map, which lodash cannot make", () =>
    assertRewriteRuns({
      rule: "index-by",
      library: "lodash",
      before: code`
        export function subject(users) {
          const byName = new Map();
          for (const user of users) byName.set(user.name, user);
          return byName;
        }
      `,
      message: "This loop indexes users by user.name: use new Map.",
      after: code`
        export function subject(users) {
          return new Map(users.map((user) => [user.name, user]));
        }
      `,
      calls: userLists,
    }));
});

describe("a reduce that joins what a map gave", () => {
  const joining = (callback: string) => code`
    export function subject(table) {
      const seen = [];
      return Object.keys(table)
        .map(${callback})
        .reduce((all, part) => all.concat(part), []);
    }
  `;
  const tables = () => [[{ a: 1, b: 2 }], [{}]];
  const lines = (...parts: string[]) => parts.join("\n    ");

  it("becomes a flatMap", () => {
    const callback = lines("(key) => {", "  seen.push(key);", "  return [key, seen.length];", "}");
    return assertRewriteRuns({
      rule: "flat-map",
      before: joining(callback),
      after: code`
        export function subject(table) {
          const seen = [];
          return Object.keys(table).flatMap((key) => {
            seen.push(key);
            return [key, seen.length];
          });
        }
      `,
      calls: tables,
    });
  });

  it("stays on a line of its own in code that no formatter lays out", () => {
    const callback = lines("key => {", "  return [ key,key ];", "}");
    return assertRewriteRuns({
      rule: "flat-map",
      before: joining(callback),
      after: joining(callback)
        .replace(".map(", ".flatMap(")
        .replace(/\s+\.reduce.*/, ";"),
      calls: tables,
    });
  });

  it("keeps the map if a later call may change an earlier list", () => {
    const callback = lines("(key) => {", "  seen.push(key);", "  return seen;", "}");
    return assertRewriteRuns({
      rule: "flat-map",
      before: joining(callback),
      after: joining(callback).replace(/\.reduce.*/, ".flat();"),
      calls: tables,
    });
  });
});
