import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { Project, type ProjectOptions } from "../../server/src/project/project.ts";
import { TemporaryFolder, type Files } from "../support/temporary-folder.ts";

function open(files: Files, options: Partial<ProjectOptions> = {}) {
  const folder = new TemporaryFolder(files);
  const project = new Project({ root: folder.root, ...options });
  return { folder, project, optionsFor: (name: string) => project.optionsFor(folder.path(name)) };
}

describe("configuration", () => {
  it("allows comments, trailing commas, $schema and a BOM", () => {
    const { library, rules, accept } = open({
      ".looplessrc.json": `\ufeff{ // ours
        "$schema": "x", "library": "remeda", "rules": { "zip": "off" }, "accept": ["ties"], }`,
    }).optionsFor("src/a.js");
    assert.deepEqual([library, rules, accept], ["remeda", { zip: "off" }, ["ties"]]);
  });

  it("takes the nearest one whole, and looks past a package.json without the key", () => {
    const { optionsFor } = open({
      ".looplessrc.json": { library: "remeda", accept: ["ties"] },
      "own/package.json": { loopless: { library: "lodash" } },
      "plain/package.json": {},
    });
    assert.equal(optionsFor("own/src/a.js").library, "lodash");
    assert.equal(optionsFor("own/src/a.js").accept, undefined);
    assert.equal(optionsFor("plain/a.js").library, "remeda");
  });

  it("prefers .looplessrc.json to the package.json beside it", () => {
    const { optionsFor } = open({
      ".looplessrc.json": { library: "remeda" },
      "package.json": { loopless: { library: "lodash" } },
    });
    assert.equal(optionsFor("a.js").library, "remeda");
  });

  it("uses the editor's settings only where no file applies", () => {
    const { optionsFor } = open(
      { "own/.looplessrc.json": "" },
      { fallback: { library: "lodash" } },
    );
    assert.equal(optionsFor("a.js").library, "lodash");
    assert.equal(optionsFor("own/a.js").library, "auto");
  });

  it("lets flags win", () => {
    const files = { ".looplessrc.json": { library: "remeda" } };
    const { optionsFor } = open(files, { overrides: { library: "inline" } });
    assert.equal(optionsFor("a.js").library, "inline");
  });

  it("sees a change once its caches are cleared", () => {
    const { folder, project, optionsFor } = open({ ".looplessrc.json": { library: "remeda" } });
    optionsFor("a.js");
    folder.write({ ".looplessrc.json": { library: "lodash" } });
    assert.equal(optionsFor("a.js").library, "remeda");
    project.clearCaches();
    assert.equal(optionsFor("a.js").library, "lodash");
  });

  const MISTAKES: [content: string | object, reason: RegExp][] = [
    [{ libary: "lodash" }, /unknown key "libary"; did you mean "library"\?/],
    [{ library: "estoolkit" }, /unknown library "estoolkit"; did you mean "es-toolkit"\?/],
    [{ rules: { minBy: "warn" } }, /unknown rule "minBy"; did you mean "min-by"\?/],
    [{ rules: { zip: "warning" } }, /unknown level "warning"; did you mean "warn"\?/],
    [{ rules: { zip: 2 } }, /a level must be one of off, hint, info, warn, error, not 2/],
    [{ rules: ["zip"] }, /"rules" must be an object/],
    [{ accept: ["tie"] }, /unknown caveat "tie"; did you mean "ties"\?/],
    [{ ignore: "dist" }, /"ignore" must be an array of strings/],
    [{ somethingElse: 1 }, /expected one of library, rules, accept, ignore/],
    ['{\n  "library" "lodash"\n}', /invalid JSON at line 2, column 13: colon expected/],
    ["[]", /must hold a JSON object/],
  ];
  for (const [content, reason] of MISTAKES) {
    it(`names the file and the cause for ${JSON.stringify(content)}`, () => {
      const { folder, optionsFor } = open({ ".looplessrc.json": content });
      const path = folder.path(".looplessrc.json");
      assert.throws(() => optionsFor("src/a.js"), { path, reason });
    });
  }
});
