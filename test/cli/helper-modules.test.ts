/** One helper module for each package of a workspace. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { describe, it } from "mocha";
import { fromTemplate } from "../../server/src/engine/libraries/helpers.ts";
import { RETIRED } from "../../server/src/engine/libraries/retired-helpers.ts";
import { STRICT } from "../types/support.ts";
import { CommandFolder } from "./command.ts";

const PAGES = `export function pages(rows) {
  const ids = [...rows];
  const out = [];
  for (let i = 0; i < ids.length; i += 2) out.push(ids.slice(i, i + 2));
  return out;
}
console.log(pages([1, 2, 3]));
`;
const PRINTED = "[ [ 1, 2 ], [ 3 ] ]\n";
const SOURCES = ["shop/src/a.js", "shop/src/b.js", "till/src/a.js"];

const workspace = () =>
  new CommandFolder({
    "package.json": { workspaces: ["*"] },
    ...Object.fromEntries(
      ["shop", "till", "idle"].map((name) => [`${name}/package.json`, { type: "module" }]),
    ),
    ...Object.fromEntries(SOURCES.map((name) => [name, PAGES])),
    "idle/src/a.js": "export {};\n",
  });

function assertShared(folder: CommandFolder): void {
  for (const name of SOURCES) {
    assert.match(folder.read(name), /^import \{ chunk \} from "\.\/loopless\.js";/);
    assert.doesNotMatch(folder.read(name), /function chunk/);
    assert.equal(folder.execute(name), PRINTED);
  }
  assert.ok(!fs.existsSync(folder.path("idle/src/loopless.js")));
}

describe("a workspace's helpers", () => {
  it("are pasted without init, which --fix points out", () => {
    const folder = workspace();
    assert.match(
      folder.run("--fix").stdout,
      /Pasted chunk into 3 files\. To keep one copy, run "loopless init"/,
    );
    assert.ok(!fs.existsSync(folder.path("shop/src/loopless.js")));
  });

  it("go into a module when a package first needs one", () => {
    const folder = workspace();
    folder.run("init");
    assert.match(
      folder.run().stdout,
      /also: it imports chunk from \.\/loopless\.js, which it creates/,
    );
    assert.ok(!fs.existsSync(folder.path("shop/src/loopless.js")));
    assert.match(folder.run("--fix").stdout, /Created shop.src.loopless\.js/);
    assertShared(folder);
  });

  it("give way to imports, unless they were edited", () => {
    const folder = workspace();
    folder.run("--fix");
    const edited = folder.read("shop/src/a.js").replace("size >= 1", "size >= 2");
    const older = `import "./a.js";\nchunk([1], 1);\n\n${fromTemplate(RETIRED.chunk!, false)}\n`;
    folder.write({ "shop/src/edited.js": edited, "shop/src/older.js": older });
    assert.match(folder.run("init").stdout, /Moved the helpers out of till.src.a\.js/);
    assertShared(folder);
    assert.equal(folder.read("shop/src/edited.js"), edited);
    assert.equal(
      folder.read("shop/src/older.js"),
      'import "./a.js";\nimport { chunk } from "./loopless.js";\nchunk([1], 1);\n',
    );
  });

  it("are part of the patch", () => {
    const folder = workspace();
    folder.run("init");
    execFileSync("git", ["apply"], { cwd: folder.root, input: folder.run("--diff").stdout });
    assertShared(folder);
  });

  it("are pasted by edits that cannot create a file", () => {
    const folder = workspace();
    folder.run("init");
    assert.equal(folder.results("till")[0].messages[0].adds, "adds the helper chunk");
    assert.match(
      String(folder.pipe(PAGES, "--fix", "--stdin-filename", "till/src/c.js").stdout),
      /function chunk/,
    );
  });

  it("pass the type check before their module is written", () => {
    const folder = new CommandFolder({
      "package.json": {},
      "tsconfig.json": { compilerOptions: STRICT },
      ".looplessrc.json": { helpers: "module" },
      "src/a.ts": PAGES.replace("rows)", "rows: number[])"),
    });
    assert.equal(folder.run("--fix").status, 0);
    assert.match(folder.read("src/a.ts"), /from "\.\/loopless"/);
    folder.compile();
  });
});
