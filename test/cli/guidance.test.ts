/** What the command says beside its findings. */
import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { CAVEAT_IDS } from "../../server/src/engine/index.ts";
import { SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { CommandFolder } from "./command.ts";

const SUM = "export const total = (xs: number[]) => xs.reduce((a, b) => a + b, 0);\n";
const CHEAPEST =
  "export const cheapest = (xs: { price: number }[]) => xs.reduce((a, b) => (b.price < a.price ? b : a));\n";

describe("the concise report", () => {
  it("has one line for each finding, and its summary apart", () => {
    const { stdout, stderr, status } = new CommandFolder({ "a.ts": SAFE_CHUNK_LOOP }).run(
      "--format",
      "concise",
    );
    assert.match(stdout, /^a\.ts:\d+:3: info chunk: This loop .+\.\n$/);
    assert.match(stderr, /1 finding/);
    assert.equal(status, 1);
  });
});

describe("a pattern", () => {
  const files = {
    "src/a.ts": SAFE_CHUNK_LOOP,
    "src/deep/b.ts": SAFE_CHUNK_LOOP,
    "src/[id].ts": SAFE_CHUNK_LOOP,
    "src/node_modules/c.ts": SAFE_CHUNK_LOOP,
  };
  for (const [pattern, count] of [
    ["src/**/*.ts", 3],
    ["src/*.{ts,js}", 2],
    ["*/deep", 1],
    ["src/[id].ts", 1],
  ] as const)
    it(`${pattern} has ${count}`, () =>
      assert.equal(new CommandFolder(files).rulesReported(pattern).length, count));

  it("is an error if nothing matches", () => {
    const { status, stderr } = new CommandFolder(files).run("lib/**/*.ts");
    assert.match(stderr, /lib\/\*\*\/\*\.ts: matches no file/);
    assert.equal(status, 2);
  });
});

describe("help", () => {
  it("is a command, and explains every caveat", () => {
    const folder = new CommandFolder({});
    assert.equal(folder.run("help").stdout, folder.run("--help").stdout);
    assert.equal(folder.run("help", "zip").stdout, folder.run("explain", "zip").stdout);
    for (const id of CAVEAT_IDS)
      assert.match(
        folder.run("explain", id).stdout,
        new RegExp(`^${id}\\nA caveat[^]*--accept\\s${id}`),
      );
  });

  it("still lints a folder of that name", () =>
    assert.equal(new CommandFolder({ "help/a.ts": SAFE_CHUNK_LOOP }).run("help").status, 1));

  it("suggests a flag only when it is near", () => {
    const advice = (flag: string) =>
      /did you mean "(.*)"/.exec(new CommandFolder({}).run(flag).stderr)?.[1];
    assert.deepEqual(["--fomat", "--fxi", "--unsafe", "--rules"].map(advice), [
      "--format",
      "--fix",
      "--unsafe-fixes",
      "--rule",
    ]);
    assert.deepEqual(["--foo", "--quiet", "--watch", "-x"].map(advice), Array(4).fill(undefined));
  });
});

describe("the summary", () => {
  it("counts hidden hints in a small run, and only mentions them in a large one", () => {
    const { stdout, status } = new CommandFolder({ "a.ts": SUM }).run();
    assert.match(stdout, /1 hint is hidden: --level hint shows it/);
    assert.equal(status, 0);
    const many = new CommandFolder(
      Object.fromEntries(Array.from({ length: 20 }, (_, at) => [`${at}.ts`, SUM])),
    );
    assert.match(many.run().stdout, /^Hints are hidden/m);
    assert.match(many.run("--rule", "sum").stdout, /20 hints are hidden/);
  });

  it("says nothing of hints where there are none, or they are shown", () => {
    assert.doesNotMatch(new CommandFolder({ "a.ts": SAFE_CHUNK_LOOP }).run().stdout, /hidden/);
    assert.doesNotMatch(new CommandFolder({ "a.ts": SUM }).run("--level", "hint").stdout, /hidden/);
  });

  it("names the caveat that would free the most fixes, and is right", () => {
    const folder = new CommandFolder({
      "a.ts": CHEAPEST,
      "b.ts": CHEAPEST,
      "c.ts": CHEAPEST.replace("<", "<="),
    });
    const { stdout } = folder.run("--statistics");
    assert.match(stdout, /^ +3 +2 +empty$/m);
    assert.match(stdout, /--fix --accept empty rewrites 2 more/);
    assert.match(folder.run("--fix", "--accept", "empty").stdout, /Fixed 2 findings/);
  });
});

describe("a suppression", () => {
  const warnings = (text: string, ...flags: string[]) => {
    const { stderr, status } = new CommandFolder({ "a.ts": text }).run(...flags);
    return { stderr, status };
  };

  for (const [comment, code, expected] of [
    ["loopless-disable-next-line summ", SUM, /a\.ts:1:1: unknown rule "summ".*did you mean "sum"/],
    ["loopless-disable-next-line because", SUM, /unknown rule "because".*after "--"/],
    ["loopless-disable-nextline", SUM, /did you mean "loopless-disable-next-line"/],
    ["loopless-disable-next-line zip", SUM, /suppresses nothing/],
    ["loopless-disable-next-line sum, zip", SUM, /no zip finding/],
    ["loopless-disable", "export const one = 1;\n", /suppresses nothing/],
  ] as const)
    it(`"${comment}" is pointed out, and leaves the status alone`, () => {
      const { stderr, status } = warnings(`// ${comment}\n${code}`);
      assert.match(stderr, expected);
      assert.equal(status, 0);
    });

  it("is needed for a hint, and for a rule that this run leaves out", () => {
    assert.equal(warnings(`// loopless-disable-next-line sum -- clear\n${SUM}`).stderr, "");
    assert.equal(
      warnings(`// loopless-disable-next-line\n${CHEAPEST}`, "--rule", "zip").stderr,
      "",
    );
  });

  it("is placed rightly in a component", () => {
    const folder = new CommandFolder({
      "A.vue": "<template></template>\n<script>\n// loopless-disable-line\n</script>\n",
    });
    assert.match(folder.run().stderr, /A\.vue:3:1: this comment suppresses nothing/);
  });
});

describe("a named file", () => {
  it("is ignored below an ignored folder, whatever its own configuration says", () => {
    const folder = new CommandFolder({
      ".looplessrc.json": '{ "ignore": ["old/"] }',
      "old/lib/.looplessrc.json": "{}",
      "old/lib/a.ts": SAFE_CHUNK_LOOP,
    });
    assert.match(folder.run("old/lib/a.ts").stderr, /skipped because it matches "ignore"/);
  });
});

describe("SARIF", () => {
  it("has paths from the repository's root, and names its schema", () => {
    const folder = new CommandFolder({ ".git/HEAD": "", "app/a.ts": SAFE_CHUNK_LOOP });
    const log = JSON.parse(folder.runUnder("cd app", "--format", "sarif").stdout);
    assert.match(log.$schema, /sarif-2\.1\.0/);
    assert.equal(
      log.runs[0].results[0].locations[0].physicalLocation.artifactLocation.uri,
      "app/a.ts",
    );
  });
});
