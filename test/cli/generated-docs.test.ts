import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, it } from "mocha";
import { TemporaryFolder } from "../support/temporary-folder.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

function generate({ root }: TemporaryFolder, ...args: string[]) {
  const script = ["--import", "tsx", "scripts/docs/generate.ts", "--folder", root];
  return spawnSync(process.execPath, [...script, ...args], { cwd: ROOT, encoding: "utf8" });
}

describe("the docs generator", () => {
  it("names edited, missing and left-over pages as stale, and mends them", () => {
    const docs = new TemporaryFolder();
    fs.cpSync(`${ROOT}docs`, docs.root, { recursive: true });
    docs.write({
      "rules/zip.md": "# edited\n",
      "rules/retired.md": "# retired\n",
      "libraries.md": docs.read("libraries.md").replace("`firstBy`", "`lastBy`"),
    });
    fs.rmSync(docs.path("rules/chunk.md"));

    const { status, stderr } = generate(docs, "--check");
    assert.equal(status, 1);
    for (const page of ["zip", "retired", "chunk", "libraries"])
      assert.ok(stderr.includes(`${page}.md is stale`), page);
    assert.equal(docs.read("rules/zip.md"), "# edited\n");

    assert.equal(generate(docs).status, 0);
    assert.equal(generate(docs, "--check").status, 0);
    assert.match(docs.read("rules/zip.md"), /^for \(const \[name, score\] of zip\(/m);
  });
});
