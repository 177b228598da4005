import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { excerpt } from "../../server/src/cli/reports/excerpt.ts";
import { BROKEN_LOOP, MIN_BY_REDUCE, SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { CommandFolder } from "./command.ts";

const ESCAPE = "\u001b";

describe("the text report", () => {
  it("shows the code, the rewrite and its caveats", () => {
    const { stdout } = new CommandFolder({ "a.js": MIN_BY_REDUCE, "b.ts": SAFE_CHUNK_LOOP }).run();
    assert.match(stdout, /^a\.js:2:\d+ {2}info {2}min-by$/m);
    assert.match(stdout, /^ {2}2 │ - return offers\.reduce\(/m);
    assert.match(stdout, /^ {4}│ \+ return minBy\(offers.*\);$/m);
    assert.match(stdout, /^ {2}caveat: .+ \(ties\)$/m);
    assert.match(stdout, /^ {2}safe: --fix applies it$/m);
    assert.match(stdout, /--fix rewrites 1; --fix --unsafe-fixes rewrites 2\.\n$/);
  });

  it("is coloured in a pipe only on request", () => {
    const folder = new CommandFolder({ "a.js": MIN_BY_REDUCE });
    assert.ok(!folder.run().stdout.includes(ESCAPE));
    folder.environment.FORCE_COLOR = "1";
    assert.ok(folder.run().stdout.includes(ESCAPE));
    folder.environment.NO_COLOR = "1";
    assert.ok(!folder.run().stdout.includes(ESCAPE));
  });

  it("cuts huge code short", () => {
    const lines = excerpt(
      Array.from({ length: 100 }, () => ({ kind: "removed", text: `\t${"x".repeat(500)}` })),
    );
    assert.equal(lines.length, 19);
    assert.deepEqual(lines[14], { kind: "gap", text: "… 82 more lines" });
    assert.deepEqual(lines[18], { kind: "removed", text: `${"x".repeat(160)}…` });
  });
});

describe("the JSON report", () => {
  it("is an empty array when there are no files", () => {
    assert.deepEqual(new CommandFolder().results(), []);
  });

  it("gives a safe rewrite as a fix that does what --fix does", () => {
    const folder = new CommandFolder({ "a.ts": SAFE_CHUNK_LOOP });
    const [result] = folder.results();
    assert.equal(result?.filePath, folder.path("a.ts"));
    assert.deepEqual([result.warningCount, result.fixableWarningCount], [1, 1]);
    const { fix, suggestions, ruleId, severity, level, line, column } = result.messages[0]!;
    assert.deepEqual([ruleId, severity, level, line, column], ["chunk", 1, "info", 3, 3]);
    assert.equal(suggestions, undefined);
    assert.ok(fix);
    folder.run("--fix");
    const [start, end] = fix.range;
    const fixed = SAFE_CHUNK_LOOP.slice(0, start) + fix.text + SAFE_CHUNK_LOOP.slice(end);
    assert.equal(folder.read("a.ts"), fixed);
  });

  it("gives a rewrite with caveats as a suggestion", () => {
    const rules = { "min-by": "error" };
    const folder = new CommandFolder({ "a.js": MIN_BY_REDUCE, ".looplessrc.json": { rules } });
    const [result] = folder.results();
    assert.deepEqual([result?.errorCount, result?.fixableErrorCount], [1, 0]);
    const { fix, suggestions, caveats, severity } = result!.messages[0]!;
    assert.deepEqual([fix, severity], [undefined, 2]);
    assert.match(suggestions?.[0]?.desc ?? "", /minBy/);
    assert.match(suggestions?.[0]?.fix.text ?? "", /minBy\(offers/);
    assert.ok(caveats.some(({ id, message }) => id === "ties" && message !== ""));
  });

  it("gives a file's own error as a fatal message", () => {
    const [result] = new CommandFolder({ "a.js": BROKEN_LOOP }).results();
    const { ruleId, fatal, severity, line, column } = result!.messages[0]!;
    assert.deepEqual([ruleId, fatal, severity, line, column], [null, true, 2, 2, 37]);
    assert.equal(result?.fatalErrorCount, 1);
  });
});

describe("--statistics", () => {
  const files = { "a.ts": SAFE_CHUNK_LOOP, "b.js": MIN_BY_REDUCE, "c.js": MIN_BY_REDUCE };

  it("counts by rule, the commonest first", () => {
    const { status, stdout } = new CommandFolder(files).run("--statistics");
    assert.equal(status, 1);
    assert.match(
      stdout,
      /^findings.*\n +2 +0 +2 {2}min-by\n +1 +1 +0 {2}chunk\n\n +fixes.*\n +2 +0 {2}ties\n[^]*\n\nChecked 3 files/,
    );
  });

  it("gives the counts as JSON", () => {
    assert.deepEqual(new CommandFolder(files).results("--statistics"), [
      {
        ruleId: "min-by",
        findings: 2,
        safe: 0,
        withCaveats: 2,
        caveats: { ties: 2, empty: 2, "missing-key": 2, "not-array": 2 },
      },
      { ruleId: "chunk", findings: 1, safe: 1, withCaveats: 0, caveats: {} },
    ]);
  });
});

describe("the GitHub report", () => {
  it("escapes names and code, so that each finding is one command", () => {
    const folder = new CommandFolder({
      "a,b:100%\n::error::.js": MIN_BY_REDUCE.replaceAll(".price", '["%0A"]'),
    });
    const commands = folder.run("--format", "github").stdout.match(/^::.*/gm) ?? [];
    assert.equal(commands.length, 1);
    assert.match(
      commands[0]!,
      /^::notice file=a%2Cb%3A100%25%0A%3A%3Aerror%3A%3A\.js,line=2,endLine=2,col=\d+,endColumn=\d+,title=Loopless \(min-by\)::/,
    );
    assert.match(commands[0]!, /offer\["%250A"\].*%0Acaveat: .* \(ties\)/);
  });

  it("annotates a file's own error, by its path in the checkout", () => {
    const folder = new CommandFolder({ "a.js": BROKEN_LOOP });
    folder.environment.GITHUB_WORKSPACE = folder.path("..");
    const { status, stdout } = folder.run("--format", "github");
    assert.equal(status, 2);
    assert.match(stdout, /^::error file=project-\w+\/a\.js,line=2,col=37,.*cannot be parsed/);
  });
});

describe("every report", () => {
  for (const format of ["text", "json", "sarif", "github"]) {
    it(`spells out control characters from the user's code in ${format}`, () => {
      const controls = [ESCAPE, "\u009b", "\u202e"];
      const key = `["${controls.join("")}"]`;
      const folder = new CommandFolder({
        [`a${controls[2]}.js`]: MIN_BY_REDUCE.replaceAll(".price", key),
        "b.js": `for (${ESCAPE};;) {}`,
      });
      const { stdout, stderr } = folder.run("--format", format);
      assert.ok(stdout.includes("\\u001b\\u009b\\u202e"), stdout);
      assert.ok(controls.every((control) => !(stdout + stderr).includes(control)));
    });
  }
});
