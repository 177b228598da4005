import assert from "node:assert/strict";
import fs from "node:fs";
import { describe, it } from "mocha";
import type { Files } from "../support/temporary-folder.ts";
import { CommandFolder } from "./command.ts";
import { PROGRAM } from "./program.ts";

const NO_TYPE = { "package.json": {} };
const tsconfig = (compilerOptions: object, rest: object = {}): Files => ({
  "tsconfig.json": {
    compilerOptions: { strict: true, outDir: "out", ...compilerOptions },
    ...rest,
  },
});
const listing = ({ root }: CommandFolder) => fs.readdirSync(root, { recursive: true }).sort();

describe("loopless init", () => {
  const PROJECTS: [
    kind: string,
    files: Files,
    source: string,
    helpers: string,
    from: string,
    built?: string,
  ][] = [
    ["ES modules", {}, "src/deep/a.js", "src/loopless.js", "../loopless.js"],
    ["CommonJS", NO_TYPE, "a.js", "loopless.js", "./loopless"],
    [".mjs files", NO_TYPE, "lib/a.mjs", "lib/loopless.mjs", "./loopless.mjs"],
    [".cjs files", {}, "a.cjs", "loopless.cjs", "./loopless.cjs"],
    [
      "TypeScript as ES modules",
      tsconfig({ module: "nodenext", rootDir: "app" }, { include: ["app/**/*"] }),
      "app/a.ts",
      "app/loopless.ts",
      "./loopless.js",
      "out/a.js",
    ],
    [
      "TypeScript as CommonJS",
      { ...NO_TYPE, ...tsconfig({ module: "nodenext", rootDir: "src" }) },
      "src/a.ts",
      "src/loopless.ts",
      "./loopless",
      "out/a.js",
    ],
  ];
  for (const [kind, files, source, helpers, from, built] of PROJECTS) {
    it(`sets up ${kind}, so that fixed code runs`, () => {
      const folder = new CommandFolder({ ...files, [source]: PROGRAM });
      const { status, stdout } = folder.run("init");
      assert.equal(status, 0);
      assert.ok(stdout.startsWith(`Created ${helpers}\nCreated .looplessrc.json\n`), stdout);
      const written = folder.read(helpers);

      const fixing = folder.run("--fix", "--unsafe-fixes", "--level", "hint");
      assert.deepEqual([fixing.status, fixing.stderr], [0, ""]);
      assert.equal(folder.read(helpers), written);
      assert.ok(folder.read(source).includes(`"${from}"`), folder.read(source));
      if (built) folder.compile();
      assert.equal(folder.execute(built ?? source), "1\n");
    });
  }

  it("follows the code where a bundler takes ES modules from a package with no type", () => {
    const folder = new CommandFolder({ ...NO_TYPE, "src/a.js": "export const a = 1;\n" });
    folder.run("init");
    assert.match(folder.read("src/loopless.js"), /^export function minBy/m);
  });

  it("keeps out of a build's output", () => {
    const folder = new CommandFolder({ ".gitignore": "lib/", "lib/a.js": "" });
    assert.match(folder.run("init").stdout, /^Created loopless\.js$/m);
  });

  for (const manifest of [{ dependencies: { remeda: "2" } }, { workspaces: ["packages/*"] }]) {
    it(`writes no helper module for ${JSON.stringify(manifest)}`, () => {
      const folder = new CommandFolder({ "package.json": manifest });
      const before = listing(folder);
      assert.equal(folder.run("init").status, 0);
      assert.deepEqual(listing(folder), [...before, ".looplessrc.json"].sort());
      assert.match(folder.read(".looplessrc.json"), /"library": "auto"/);
    });
  }

  const OBSTACLES = {
    ".looplessrc.json": "{ broken",
    "package.json": '{ "loopless": {} }',
    "loopless.js": "// mine",
    "loopless.jsx": "// mine",
  };
  for (const [name, content] of Object.entries(OBSTACLES)) {
    it(`writes nothing where ${name} is in the way`, () => {
      const folder = new CommandFolder({ [name]: content });
      const before = listing(folder);
      const { status, stderr } = folder.run("init");
      assert.equal(status, 2);
      assert.ok(stderr.startsWith(`error: ${name}: already`), stderr);
      assert.deepEqual([listing(folder), folder.read(name)], [before, content]);
    });
  }
});
