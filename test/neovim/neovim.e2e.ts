import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describe, it } from "mocha";
import { COMMAND } from "../cli/command.ts";
import { SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { TemporaryFolder } from "../support/temporary-folder.ts";

const SCRIPT = fileURLToPath(new URL("apply-fix.lua", import.meta.url));

describe("the language server in Neovim", () => {
  it("shows a diagnostic, and applies its fix", () => {
    const folder = new TemporaryFolder({
      "package.json": { type: "module", dependencies: { "es-toolkit": "^1.54.0" } },
      "pages.ts": SAFE_CHUNK_LOOP.replace("for (", "/* 🍋 */ for ("),
    });
    const logs = { XDG_CACHE_HOME: folder.root, XDG_STATE_HOME: folder.root };
    const { error, status, stdout, stderr } = spawnSync(
      "nvim",
      ["--headless", "--clean", "-n", "pages.ts", "-c", "lua dofile(vim.env.SCRIPT)"],
      {
        cwd: folder.root,
        env: { ...process.env, ...logs, SCRIPT, NODE: process.execPath, LOOPLESS: COMMAND },
        encoding: "utf8",
        timeout: 90_000,
      },
    );
    assert.equal(error, undefined, `Neovim did not run; is nvim on the PATH? ${error?.message}`);
    assert.equal(status, 0, stderr);

    const { message, ...seen } = JSON.parse(stdout);
    assert.match(message, /use chunk/);
    assert.deepEqual(seen, {
      source: "loopless",
      line: 3,
      actions: [
        "Use chunk, adding an import",
        "Fix all in this file (safe rewrites only)",
        "Suppress chunk for this line",
        "Suppress chunk for this file",
        "Turn off chunk in a new .looplessrc.json",
      ],
    });
    const saved = folder.read("pages.ts");
    assert.match(saved, /^import { chunk } from "es-toolkit";[^]*🍋[^]*return chunk\(rows, 20\);/);
  });
});
