import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { MIN_BY_REDUCE, ZIP_LOOP } from "../support/loops.ts";
import { CommandFolder } from "./command.ts";

describe("--config", () => {
  it("replaces the nearest configuration, even a broken one", () => {
    const folder = new CommandFolder({
      "src/.looplessrc.json": "{",
      "src/a.js": MIN_BY_REDUCE + ZIP_LOOP,
      "src/generated.js": MIN_BY_REDUCE,
      "ci/strict.json": { rules: { zip: "off" }, ignore: ["/src/generated.js"] },
    });
    assert.deepEqual(folder.rulesReported("--config", "ci/strict.json"), ["min-by"]);
  });

  it("finds a helper module from the configuration's folder", () => {
    const folder = new CommandFolder({
      "a.js": MIN_BY_REDUCE,
      "ci/package.json": { type: "module", loopless: { library: "./helpers.js" } },
      "ci/helpers.js": "export function minBy() {}",
    });
    folder.run("--fix", "--unsafe-fixes", "--config", "ci/package.json");
    assert.match(folder.read("a.js"), /^import \{ minBy \} from "\.\/ci\/helpers\.js";/);
  });
});
