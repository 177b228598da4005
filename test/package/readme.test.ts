import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "mocha";
import { MANIFEST, ROOT } from "../../scripts/package/artifacts.ts";

describe("the README", () => {
  const readme = readFileSync(join(ROOT, "README.md"), "utf8");

  it("lists every page under docs/ in its table", () => {
    const table = readme.slice(readme.indexOf("## Docs"));
    const pages = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
    assert.deepEqual(
      pages.filter((page) => !table.includes(`(docs/${page})`)),
      [],
    );
  });

  it("links only to files that exist", () => {
    const targets = readme.match(/(?<=\]\()(?!https:)[^)#]+/g);
    assert.deepEqual(
      targets?.filter((target) => !existsSync(join(ROOT, target))),
      [],
    );
  });

  it("names the files of the current version", () => {
    const versions = new Set(readme.match(/(?<=loopless-(?:\w+-\w+-)?)[\d.]+(?=\.(vsix|tgz))/g));
    assert.deepEqual([...versions], [MANIFEST.version]);
  });
});
