import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { describe, it } from "mocha";
import { MIN_BY_REDUCE, SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { CommandFolder } from "./command.ts";

const FILES = {
  "plain.ts": SAFE_CHUNK_LOOP,
  "with caveats.js": MIN_BY_REDUCE,
  'src/é "quoted".ts': `// 😀\n${SAFE_CHUNK_LOOP}`,
  "crlf.ts": SAFE_CHUNK_LOOP.replaceAll("\n", "\r\n"),
  "bom.ts": `\ufeff${SAFE_CHUNK_LOOP}`,
  "unterminated.ts": SAFE_CHUNK_LOOP.trimEnd(),
  "latin1.ts": Buffer.from(`// caf\xe9\n${SAFE_CHUNK_LOOP}`, "latin1"),
  "utf16.ts": Buffer.from(`\ufeff${SAFE_CHUNK_LOOP}`, "utf16le"),
};

describe("--diff", () => {
  it("prints a patch that git applies to the very bytes that --fix writes", () => {
    const [patched, fixed] = [new CommandFolder(FILES), new CommandFolder(FILES)];
    patched.environment.FORCE_COLOR = "1";
    const { status, stdout, stderr } = patched.pipe("", "--diff", "--unsafe-fixes");
    assert.deepEqual([status, String(stderr)], [1, "Would fix 8 findings in 8 files.\n"]);
    assert.equal(patched.read("plain.ts"), SAFE_CHUNK_LOOP);

    execFileSync("git", ["apply"], { cwd: patched.root, input: stdout, stdio: "pipe" });
    fixed.run("--fix", "--unsafe-fixes");
    for (const name of Object.keys(FILES)) {
      assert.deepEqual(
        fs.readFileSync(patched.path(name)),
        fs.readFileSync(fixed.path(name)),
        name,
      );
    }
    const again = patched.run("--diff", "--unsafe-fixes");
    assert.deepEqual([again.status, again.stdout], [0, ""]);
  });

  it("leaves out rewrites with caveats, and says so", () => {
    const { status, stdout, stderr } = new CommandFolder({ "a.js": MIN_BY_REDUCE }).run("--diff");
    assert.deepEqual([status, stdout, stderr], [1, "", "Nothing to fix. --unsafe-fixes adds 1.\n"]);
  });

  it("writes nothing even with --fix, and patches a link's target", () => {
    const folder = new CommandFolder({ "a.ts": SAFE_CHUNK_LOOP });
    folder.link("link.ts", "a.ts");
    assert.match(folder.run("--fix", "--diff", "link.ts").stdout, /^--- a\/a\.ts\n/);
    assert.equal(folder.read("a.ts"), SAFE_CHUNK_LOOP);
  });
});
