import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { findFiles } from "../../server/src/project/search/find-files.ts";
import { Project } from "../../server/src/project/project.ts";
import { TemporaryFolder } from "../support/temporary-folder.ts";

function folderOf(sources: string[], others: Record<string, string | object> = {}) {
  return new TemporaryFolder({
    ...Object.fromEntries(sources.map((name) => [name, ""])),
    ...others,
  });
}

function find(folder: TemporaryFolder, ...paths: string[]): string[] {
  const named = paths.map((name) => folder.path(name));
  return [...findFiles(new Project({ root: folder.root }), named)].map((found) =>
    found.kind === "file"
      ? folder.relative(found.path)
      : `${found.kind}: ${folder.relative(found.path)}`,
  );
}

describe("findFiles", () => {
  it("finds every kind of source file, in order", () => {
    const sources = ["cjs", "cts", "js", "jsx", "mjs", "mts", "ts", "tsx"].map(
      (end) => `é a.${end}`,
    );
    assert.deepEqual(find(folderOf([...sources, "a.json", "a.html"]), "."), sources);
  });

  it("passes over dependencies, declarations and minified names", () => {
    const skipped = ["x/node_modules/a.js", ".git/a.js", "a.d.ts", "a.d.mts", "a.min.js"];
    assert.deepEqual(find(folderOf([...skipped, "admin.js"]), "."), ["admin.js"]);
  });

  it("obeys nested .gitignore files, and those above the path", () => {
    const folder = folderOf(["app/a.js", "app/b.gen.js", "app/keep.gen.js", "app/lib/c.js"], {
      ".gitignore": "*.gen.js\r\n/a.js\r\n",
      "app/.gitignore": "/lib\n!keep.gen.js",
    });
    assert.deepEqual(find(folder, "."), ["app/a.js", "app/keep.gen.js"]);
    assert.deepEqual(find(folder, "app"), ["app/a.js", "app/keep.gen.js"]);
  });

  it("lets an inner .gitignore take a directory back", () => {
    const folder = folderOf(["build/a.js", "[id]/build/a.js", "[id]/build/b.gen.js"], {
      ".gitignore": "build/\n*.gen.js",
      "[id]/.gitignore": "!build/",
    });
    assert.deepEqual(find(folder, "."), ["[id]/build/a.js"]);
  });

  it("does not carry .gitignore rules into another repository", () => {
    const folder = folderOf(["a.js", "inner/a.js", "inner/.git"], { ".gitignore": "a.js" });
    assert.deepEqual(find(folder, "."), ["inner/a.js"]);
  });

  it("searches a hidden directory that is named", () => {
    const folder = folderOf(["node_modules/x/src/a.js", "out/b.js"], {
      ".gitignore": "node_modules\nout/**",
    });
    assert.deepEqual(find(folder, "node_modules/x", "out/b.js"), [
      "node_modules/x/src/a.js",
      "out/b.js",
    ]);
  });

  it("obeys `ignore`, relative to its file, even for a named path", () => {
    const folder = folderOf(["app/old/a.js", "app/a.spec.js", "app/b.js", "old/a.js"], {
      "app/.looplessrc.json": { ignore: ["./old", "*.spec.js"] },
    });
    assert.deepEqual(find(folder, "."), ["app/b.js", "old/a.js"]);
    assert.deepEqual(find(folder, "app/old/a.js"), ["skipped: app/old/a.js"]);
  });

  it("finds a file once, whatever leads to it", () => {
    const folder = folderOf(["src/b.js", "template.txt"]);
    folder.link("a.js", "src/b.js");
    folder.link("c.js", "template.txt");
    folder.link("dangling.js", "nowhere");
    folder.link("src/cycle", "..");
    assert.deepEqual(find(folder, ".", "src", "src/b.js"), ["src/b.js", "c.js"]);
  });

  it("reports a missing path and a broken configuration once, and goes on", () => {
    const folder = folderOf(["bad/a.js", "bad/b.js", "bad/own/a.js", "good.js"], {
      "bad/.looplessrc.json": "{",
      "bad/own/.looplessrc.json": {},
    });
    assert.deepEqual(find(folder, "missing", "."), [
      "error: missing",
      "error: bad/.looplessrc.json",
      "bad/own/a.js",
      "good.js",
    ]);
  });
});

describe("Project.whySkipped", () => {
  const folder = new TemporaryFolder({ ".gitignore": "dist" });
  const project = new Project({ root: folder.root, fallback: { ignore: ["old"] } });
  const why = (name: string, text?: string) => project.whySkipped(folder.path(name), text);

  it("names the cause", () => {
    assert.equal(why("src/a.ts"), undefined);
    assert.equal(why("a.d.ts"), "it only declares types");
    assert.equal(why("a.py"), "it is not JavaScript or TypeScript");
    assert.equal(why("node_modules/x/a.js"), "it is in node_modules");
    assert.equal(why("dist/deep/a.js"), `it matches ${folder.path(".gitignore")}`);
    assert.equal(why("old/a.js"), `it matches "ignore" in the editor's settings`);
  });

  it("tells minified code from a long line of data", () => {
    assert.equal(why("a.js", "function f(a){return a+1}".repeat(100)), "it is minified");
    assert.equal(why("a.js", "if (a) return !0;\nb = !1;\n".repeat(10)), "it is minified");
    assert.equal(why("a.js", `const image = "${"A".repeat(9000)}";`), undefined);
    assert.equal(why("a.js", "function f(a){return a+1}\n".repeat(100)), undefined);
  });

  it("does not skip a workspace for lying in a hidden directory", () => {
    const inner = new Project({ root: folder.path("dist/app") });
    assert.equal(inner.whySkipped(folder.path("dist/app/a.js")), undefined);
  });
});
