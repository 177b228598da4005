import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, it } from "mocha";
import { TemporaryFolder } from "../support/temporary-folder.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

function generate({ root }: TemporaryFolder, ...args: string[]) {
  const script = ["--import", "tsx", "scripts/docs/generate.ts", "--root", root];
  return spawnSync(process.execPath, [...script, ...args], { cwd: ROOT, encoding: "utf8" });
}

const SCHEMA = "schemas/looplessrc.schema.json";

function copyOfCheckout(): TemporaryFolder {
  const copy = new TemporaryFolder();
  for (const name of ["docs", SCHEMA, "package.json"])
    fs.cpSync(ROOT + name, copy.path(name), { recursive: true });
  return copy;
}

describe("the docs generator", () => {
  it("names edited, missing and left-over pages as stale, and mends them", () => {
    const copy = copyOfCheckout();
    copy.write({
      "docs/rules/zip.md": "# edited\n",
      "docs/rules/retired.md": "# retired\n",
      "docs/libraries.md": copy.read("docs/libraries.md").replace("`firstBy`", "`lastBy`"),
    });
    fs.rmSync(copy.path("docs/rules/chunk.md"));

    const { status, stderr } = generate(copy, "--check");
    assert.equal(status, 1);
    for (const page of ["zip", "retired", "chunk", "libraries"])
      assert.ok(stderr.includes(`${page}.md is stale`), page);
    assert.equal(copy.read("docs/rules/zip.md"), "# edited\n");

    assert.equal(generate(copy).status, 0);
    assert.equal(generate(copy, "--check").status, 0);
    assert.match(copy.read("docs/rules/zip.md"), /^for \(const \[name, score\] of zip\(/m);
  });

  it("names the schema and the manifest as stale when their rules differ, and mends them", () => {
    const copy = copyOfCheckout();
    const originals = [SCHEMA, "package.json"].map((file) => [file, copy.read(file)] as const);
    for (const [file, text] of originals)
      copy.write({ [file]: text.replace('"zip"', '"retired"') });

    const { status, stderr } = generate(copy, "--check");
    assert.equal(status, 1);
    for (const [file] of originals) assert.ok(stderr.includes(`${file} is stale`), file);

    assert.equal(generate(copy).status, 0);
    for (const [file, text] of originals) assert.equal(copy.read(file), text);
  });
});
