import assert from "node:assert/strict";
import fs from "node:fs";
import { mock } from "node:test";
import { afterEach, describe, it } from "mocha";
import { readSource, writeSource } from "../../server/src/project/files/source-file.ts";
import { TemporaryFolder } from "../support/temporary-folder.ts";

const PLATFORM = Object.getOwnPropertyDescriptor(process, "platform")!;

function failWith(code: string): never {
  throw Object.assign(new Error(code), { code });
}

/** Replaces "old" with "new", with `beforeRename` in the way of each attempt. */
function replaceOn(platform: string, beforeRename: (attempt: number, file: string) => unknown) {
  const folder = new TemporaryFolder({ "src/a.js": "old" });
  const file = folder.path("src/a.js");
  const { renameSync } = fs;
  let attempts = 0;
  mock.method(fs, "renameSync", (from: string, to: string) => {
    beforeRename(++attempts, file);
    renameSync(from, to);
  });
  Object.defineProperty(process, "platform", { value: platform });
  let error: string | undefined;
  try {
    writeSource(readSource(file), "new");
  } catch (failure) {
    error = (failure as Error).message.replace(file, "a.js");
  }
  const files = fs.readdirSync(folder.path("src")).length;
  return { attempts, outcome: { text: folder.read("src/a.js"), files, error } };
}

describe("a rename that another process blocks", () => {
  afterEach(() => {
    mock.restoreAll();
    Object.defineProperty(process, "platform", PLATFORM);
  });

  for (const code of ["EPERM", "EBUSY", "EACCES"]) {
    it(`is tried again on Windows after ${code}`, () => {
      const { outcome } = replaceOn("win32", (attempt) => attempt < 3 && failWith(code));
      assert.deepEqual(outcome, { text: "new", files: 1, error: undefined });
    });
  }

  it("is given up, with nothing lost or left behind", () => {
    const { attempts, outcome } = replaceOn("win32", () => failWith("EBUSY"));
    const error = "a.js: was not fixed: EBUSY; another program may have it open";
    assert.deepEqual(outcome, { text: "old", files: 1, error });
    assert.ok(attempts > 1 && attempts < 30, `${attempts} attempts`);
  });

  it("keeps what that process wrote", () => {
    const { outcome } = replaceOn("win32", (attempt, file) => {
      if (attempt > 1) return;
      fs.writeFileSync(file, "theirs");
      failWith("EPERM");
    });
    const error = "a.js: was not fixed: it changed after it was read";
    assert.deepEqual(outcome, { text: "theirs", files: 1, error });
  });

  it("keeps its cause if the temporary file cannot be removed", () => {
    mock.method(fs, "rmSync", () => failWith("EIO"));
    const { outcome } = replaceOn("win32", () => failWith("ENOSPC"));
    assert.deepEqual(outcome, { text: "old", files: 2, error: "a.js: was not fixed: ENOSPC" });
  });

  for (const [platform, code] of [
    ["linux", "EACCES"],
    ["win32", "ENOSPC"],
  ] as const) {
    it(`is not what ${code} means on ${platform}`, () => {
      const { attempts, outcome } = replaceOn(platform, () => failWith(code));
      assert.deepEqual([attempts, outcome.error], [1, `a.js: was not fixed: ${code}`]);
    });
  }
});
