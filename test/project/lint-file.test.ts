import assert from "node:assert/strict";
import fs from "node:fs";
import { describe, it } from "mocha";
import { lintFile, type LintRequest } from "../../server/src/project/linting/lint-file.ts";
import { Project } from "../../server/src/project/project.ts";
import { SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { TemporaryFolder } from "../support/temporary-folder.ts";

function open(content: string | Buffer) {
  const folder = new TemporaryFolder({ "a.ts": content });
  const file = folder.path("a.ts");
  const project = new Project({ root: folder.root, overrides: { types: "off" } });
  return { file, lint: (request?: LintRequest) => lintFile(project, file, request) };
}

describe("lintFile", () => {
  it("gives plain data", () => {
    const result = open(SAFE_CHUNK_LOOP).lint();
    assert.match(result.findings[0]?.fix?.preview.at(-1)?.text ?? "", /chunk\(rows, 20\)/);
    assert.deepEqual(structuredClone(result), result);
  });

  it("keeps the BOM, the line ends and bytes that are not UTF-8 when it fixes", () => {
    const heading = Buffer.from("\xef\xbb\xbf// caf\xe9\r\n\r\n", "latin1");
    const code = Buffer.from(SAFE_CHUNK_LOOP.replaceAll("\n", "\r\n"));
    const { file, lint } = open(Buffer.concat([heading, code]));
    assert.equal(lint({ fix: "safe" }).fixed, 1);
    const bytes = fs.readFileSync(file);
    assert.deepEqual(bytes.subarray(0, heading.length), heading);
    assert.doesNotMatch(bytes.toString("latin1"), /[^\r]\n/);
  });

  it("still reports the findings of a file that it cannot write", () => {
    const { file, lint } = open(SAFE_CHUNK_LOOP);
    fs.chmodSync(file, 0o444);
    const { fixed, findings, error } = lint({ fix: "safe" });
    assert.deepEqual([fixed, findings.length], [0, 1]);
    assert.equal(error?.message, "was not fixed: it is read-only");
  });

  it("reports a file that has gone", () => {
    const { file, lint } = open("");
    fs.rmSync(file);
    assert.equal(lint().error?.message, "cannot be read: no such file or directory");
  });

  it("parses a file without loops only on request", () => {
    const { lint } = open("const a = = 1;");
    assert.equal(lint().error, undefined);
    assert.equal(lint({ alwaysParse: true }).error?.offset, 10);
  });
});
