/** Needs the npm registry. A small package stands in for a compiler. */
import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "mocha";
import { ROOT } from "../../scripts/package/artifacts.ts";
import { fetchPackage } from "../../scripts/package/compiler.ts";
import { TemporaryFolder } from "../support/temporary-folder.ts";

describe("a package that is fetched for a .vsix", () => {
  const { packages } = JSON.parse(readFileSync(join(ROOT, "package-lock.json"), "utf8"));
  const locked = { name: "picocolors", ...packages["node_modules/picocolors"] };
  const newCache = () => new TemporaryFolder().path("cache");

  it("is fetched again if its copy in the cache is damaged", () => {
    const cache = newCache();
    const bytes = fetchPackage(locked, cache);
    writeFileSync(join(cache, readdirSync(cache)[0]!), bytes.subarray(0, 100));
    assert.deepEqual(fetchPackage(locked, cache), bytes);
  });

  it("is refused, and not kept, if it is not what the lockfile says", () => {
    const cache = newCache();
    const { integrity } = packages["node_modules/pluralize"];
    assert.throws(() => fetchPackage({ ...locked, integrity }, cache), /does not match/);
    assert.deepEqual(readdirSync(cache), []);
  });
});
