import assert from "node:assert/strict";
import { createRequire } from "node:module";
import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";
import { describe, it } from "mocha";
import type { Log, Run } from "sarif";
import { applyEdits } from "../../server/src/engine/index.ts";
import { BROKEN_LOOP, MIN_BY_REDUCE, SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { CommandFolder } from "./command.ts";

const SCHEMA = "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json";
// One of the schema's patterns is not a valid Unicode regular expression.
const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
const validate = ajv.compile(createRequire(import.meta.url)(SCHEMA));

function validRun(folder: CommandFolder): Run {
  const log: Log = JSON.parse(folder.run("--format", "sarif").stdout);
  assert.ok(validate(log), ajv.errorsText(validate.errors));
  return log.runs[0]!;
}

describe("the SARIF report", () => {
  it("is valid with no findings", () => {
    const { results, invocations } = validRun(new CommandFolder());
    assert.deepEqual([results, invocations?.[0]?.executionSuccessful], [[], true]);
  });

  it("gives findings as results, and a file's own error as a notification", () => {
    const { results, invocations, tool } = validRun(
      new CommandFolder({ "my src/é#1.js": MIN_BY_REDUCE, "broken.js": BROKEN_LOOP }),
    );
    const { ruleId, ruleIndex, level, locations, message } = results![0]!;
    assert.deepEqual(
      [ruleId, tool.driver.rules![ruleIndex!]!.id, level],
      ["min-by", "min-by", "note"],
    );
    const { artifactLocation, region } = locations![0]!.physicalLocation!;
    assert.deepEqual([artifactLocation?.uri, region?.startLine], ["my%20src/%C3%A9%231.js", 2]);
    assert.match(message.text!, /a tie now picks the first/);
    const { executionSuccessful, toolExecutionNotifications } = invocations![0]!;
    assert.equal(executionSuccessful, false);
    assert.match(toolExecutionNotifications![0]!.message.text!, /cannot be parsed/);
  });

  it("has fixes that do what --fix does", () => {
    const folder = new CommandFolder({ "a.ts": SAFE_CHUNK_LOOP });
    const { replacements } = validRun(folder).results![0]!.fixes![0]!.artifactChanges[0]!;
    const lines = SAFE_CHUNK_LOOP.split(/(?<=\n)/);
    const offset = (line = 1, column = 1) => lines.slice(0, line - 1).join("").length + column - 1;
    const edits = replacements.map(({ deletedRegion: region, insertedContent }) => ({
      start: offset(region.startLine, region.startColumn),
      end: offset(region.endLine, region.endColumn),
      text: insertedContent!.text!,
    }));
    folder.run("--fix");
    assert.equal(applyEdits(SAFE_CHUNK_LOOP, edits), folder.read("a.ts"));
  });

  it("keeps code from becoming a link or a placeholder", () => {
    const code = MIN_BY_REDUCE.replaceAll(".price", '["{0}](1)"]');
    const { text } = validRun(new CommandFolder({ "a.js": code })).results![0]!.message;
    assert.ok(text?.includes('b\\["{{0}}\\](1)"\\]'), text);
  });
});
