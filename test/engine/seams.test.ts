import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { applyEdits, type Parser } from "../../server/src/engine/index.ts";
import { parse } from "../../server/src/project/parsing/parser.ts";
import { declineReasonsIn, findingsIn, onlyFindingIn } from "./support/engine.ts";
import { assertLogsTheSame, runScript } from "./support/script.ts";

const LOOPS = {
  "a loop": "const out = []\nfor (const x of xs) {\n  out.push(x * 2)\n}",
  "a loop that calls a helper": "let out = 0\nfor (const x of xs) {\n  out += x\n}",
  "a forEach": "const out = []\nxs.forEach((x) => {\n  out.push(x * 2)\n});",
  "a kept body": "const out = []\nxs.forEach((x, i) => {\n  if (i > 0) log(xs[i - 1], x)\n});",
  "a loop far from its variable":
    "log(0)\nconst out = [];\n[xs[0]] = [5]\nfor (const x of xs) {\n  out.push(x * 2)\n}",
};

const FOLLOWERS = [
  "\n[xs[0], xs[1]] = [xs[1], xs[0]]",
  "\n(() => log(1))()",
  "\n`a`.split('').forEach((a) => log(a))",
  "\n+log(1)",
  "\n-log(1)",
  "\n/a/.test(log(1))",
  " // why\n// and how\n[1].map((a) => log(a))",
  "\n;[1].map((a) => log(a))",
  " log(1)",
];

describe("a rewrite does not join its neighbours:", () => {
  for (const [name, loop] of Object.entries(LOOPS)) {
    for (const follower of FOLLOWERS) {
      it(`${name} before ${JSON.stringify(follower)}`, () => {
        const text = `const xs = [1, 2, 3]\nconst a = 1\nconst b = 2\n${loop}${follower}\nlog(out, xs)\n`;
        assertLogsTheSame(text);
        assertLogsTheSame(`${"log(0);\n".repeat(12)}${text}`);
      });
    }
  }

  for (const [name, text] of Object.entries({
    "a statement that owns the next line's guard":
      "const xs = [1, 2]\nconst out = []\nfor (const x of xs) out.push(x * 2) // why\n;[out[0]] = [7]\nlog(out)\n",
    "a kept body that owns it":
      "const xs = [1, 2]\nxs.forEach((x, i) => {\n  if (i > 0) log(xs[i - 1], x)\n})\n// why\n;[1].map((a) => log(a))\n",
    "a removed declaration that owns it":
      "const xs = [1, 2]\nlet out = 0\n;[xs[0]] = [7]\nfor (const x of xs) out += x\nlog(out)\n",
    "a removed statement in a kept body":
      "const xs = [1, 2, 3]\nfor (let i = 0; i < xs.length; i += 2) {\n  log(0)\n  const two = xs.slice(i, i + 2);\n  [two[0]] = [9]\n  log(two)\n}\n",
    "an unwrapped test":
      "const xs = [1, 2]\nxs.forEach((x, i) => {\n  if (i > 0) {\n    log(xs[i - 1], x)\n  }\n})\nlog(1)\n",
    "an expression that comes to start with a bracket":
      "const xs = [1, 1]\nlog(0)\nxs.filter((x, i) => xs.indexOf(x) === i).map((x) => log(x))\n",
    "two rewrites in a row":
      "const xs = [1, 1]\nconst out = []\nfor (const x of xs) {\n  out.push(x * 2)\n}\nxs.filter((x, i) => xs.indexOf(x) === i).map((x) => log(x, out))\n",
    "a keyword with no space after it":
      "function f(a, b) {\n  return[a, b].reduce((p, q) => (q.n < p.n ? q : p))\n}\nlog(f({ n: 2 }, { n: 1 }))\n",
    "a body with no braces, before an else":
      "const xs = [1, 2]\nconst a = 1\nif (!a) xs.forEach((x, i) => {\n  if (i > 0) log(xs[i - 1], x)\n})\nelse log(0)\n",
    "a case on the same line":
      "const xs = [1, 2]\nconst a = 1\nconst b = 1\nswitch (a) { case 1: var out = []; for (const x of xs) { out.push(x * 2) } case 2: log(out) }\n",
  })) {
    it(name, () => void assertLogsTheSame(text));
  }

  it("a guard goes when its line no longer needs it", () => {
    const text = "log(0)\nconst out = []\n;[1, 2].forEach((x) => out.push(x * 2))\nlog(out)\n";
    assert.doesNotMatch(assertLogsTheSame(text), /;/);
  });

  const BATCHES = "for (let i = 0; i < xs.length; i += 2) log(xs.slice(i, i + 2))";
  for (const top of ["", "const _ = require('remeda')\n\n;", "'use strict'\n;"]) {
    it(`a new require after ${JSON.stringify(top)}`, () => {
      const text = `${top}(() => {\n  const xs = [1, 2, 3]\n  ${BATCHES}\n})()\n`;
      const fixed = assertLogsTheSame(text, { library: "lodash", filename: "sample.cjs" });
      assert.match(fixed, /require\(.lodash.\)/);
    });
  }

  for (const [body, expected] of [
    ["{\n  if (x < 0) return\n  ;[x] = [x + 1]\n  return all + x\n}", 2],
    ["{ if (x > 0) return all + x; const a = {} }", 1],
    ["{ if (x > 0) return all + x /* else */ }", 1],
  ] as const) {
    it(`a repair of ${JSON.stringify(body)}`, () => {
      const text = `const a = 1\nlog([-1, 1].reduce((all, x) => ${body}, 0))\n`;
      const { fix } = findingsIn(text).find(({ rule }) => rule === "missing-accumulator")!;
      assert.equal(runScript(applyEdits(text, fix!.edits())).log, `[[${expected}]]`);
    });
  }
});

describe("an edit that does not parse", () => {
  const rejecting =
    (word: string): Parser =>
    (text, request) => {
      const parsed = parse(text, request);
      return text.includes(word) ? { ...parsed, errors: [{ message: "no", offset: 0 }] } : parsed;
    };
  const SUM = "let total = 0;\nfor (const x of xs) total += x;\nlog(total);\n";

  for (const [part, word] of [
    ["rewrite", "= sum("],
    ["helper", "function sum"],
  ]) {
    it(`in a ${part} is not offered`, () => {
      const settings = { parser: rejecting(word!) };
      assert.deepEqual(findingsIn(SUM, settings), []);
      assert.ok(declineReasonsIn(SUM, settings).includes("the rewrite would not parse"));
    });
  }

  it("in a repair leaves the warning", () => {
    const text = "log(xs.reduce((all, x) => {\n  if (x < 0) return;\n  return all + x;\n}, 0));\n";
    const finding = onlyFindingIn(text, { parser: rejecting("return all;") });
    assert.deepEqual([finding.rule, finding.fix], ["missing-accumulator", undefined]);
  });

  it("is looked for in the code around it alone", () => {
    const lengths: number[] = [];
    const parser: Parser = (text, request) => (lengths.push(text.length), parse(text, request));
    const padding = "log(1);\n".repeat(500);
    onlyFindingIn(`${padding}export async function f() {\n${SUM}}\n`, { parser });
    assert.equal(lengths.filter((length) => length > padding.length).length, 1);
  });
});
