import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { findingsIn, type Settings } from "./support/engine.ts";
import { lines, REDUCE, subject } from "./support/samples.ts";

const reported = (text: string, settings?: Settings) =>
  findingsIn(text, settings).map(({ rule, level }) => `${rule} ${level}`);

const COPYING = "const names = users.reduce((all, user) => [...all, user.name], []);";
const ONE_LINE_MAX = "const top = scores.reduce((a, b) => Math.max(a, b), 0);";

// prettier-ignore
const LEVELS: [code: string, text: string, finding: string][] = [
  ["a plain reduce keeps its rule's level", "const names = users.reduce((all, user) => { all.push(user.name); return all; }, []);", "map hint"],
  ["a reduce that copies its accumulator is raised", COPYING, "map info"],
  ["a reduce that concatenates is raised", "const tags = posts.reduce((all, post) => all.concat([post.tag]), []);", "map info"],
  ["a reduce that returns early is raised", "const total = prices.reduce((all, price) => { if (price === null) return all; return all + price; }, 0);", "sum info"],
  ["a one-line Math.max reduce is lowered", ONE_LINE_MAX, "max hint"],
  ["a map that looks into a second list is lowered", "const totals = prices.map((price, i) => price * amounts[i]);", "zip hint"],
  ["a plain index keeps its rule's level", "const byId = {}; for (const user of users) byId[user.id] = user; show(byId);", "index-by info"],
  ["an index whose statements would nest in two calls is lowered", "const nodes = {}; for (const input of inputs) { const node = input.getNode(); nodes[node.name] = node; } show(nodes);", "index-by hint"],
  ["a maximum whose seed would stand in the list is lowered", "let widest = 0; for (const node of nodes) widest = Math.max(widest, node.width); show(widest);", "max hint"],
];

describe("levels", () => {
  for (const [behaviour, text, finding] of LEVELS) {
    it(behaviour, () => assert.deepEqual(reported(lines(text)), [finding]));
  }

  it("that the user sets are neither raised nor lowered", () => {
    const rules = { map: "hint", max: "warn" } as const;
    assert.deepEqual(reported(lines(COPYING, ONE_LINE_MAX), { rules }), ["map hint", "max warn"]);
  });
});

describe("nothing is reported", () => {
  it("in a function that is itself the helper", () => {
    const named = (name: string) =>
      lines(`function ${name}(offers) {`, REDUCE, "return best;", "}");
    assert.deepEqual(reported(named("cheapest")), ["min-by info"]);
    assert.deepEqual(reported(named("minBy")), []);
  });

  it("in a loop over a typed array", () => {
    const over = (list: string) =>
      subject(
        "input",
        `const levels = ${list};`,
        "let peak = 0;",
        "for (const level of levels) if (level > peak) peak = level;",
        "return peak;",
      );
    assert.deepEqual(reported(over("Array.from(input)")), ["max hint"]);
    assert.deepEqual(reported(over("new Float32Array(input)")), []);
  });

  // prettier-ignore
  const LOOPS: Record<string, string[]> = {
    "in a loop over pixels": [
      "const { data } = context.getImageData(0, 0, 8, 8);",
      "for (let i = 0; i < data.length; i += 4) paint(data[i], data[i + 1], data[i + 2]);",
    ],
    "in shortest-path relaxation": [
      "for (const edge of edges) {",
      "  const through = distances[edge.from] + edge.weight;",
      "  if (through < distances[edge.to]) distances[edge.to] = through;",
      "}",
    ],
    "in a dynamic-programming table": [
      "const best = [0, costs[0]];",
      "for (let i = 2; i <= costs.length; i++) best[i] = Math.min(best[i - 1], best[i - 2]) + costs[i - 1];",
    ],
  };
  for (const [place, loop] of Object.entries(LOOPS)) {
    it(place, () => assert.deepEqual(reported(lines(...loop)), []));
  }
});
