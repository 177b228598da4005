import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, it } from "mocha";
import { SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { CommandFolder } from "./command.ts";

const OLD = SAFE_CHUNK_LOOP;
const NEW = OLD.replace(/function (\w+)/, "function other$1");

function git(folder: CommandFolder, ...args: string[]): void {
  const identity = [
    "-c",
    "user.name=a",
    "-c",
    "user.email=a@example.com",
    "-c",
    "commit.gpgsign=false",
  ];
  execFileSync("git", [...identity, ...args], { cwd: folder.root, stdio: "pipe" });
}

function withoutRepository(folder: CommandFolder): CommandFolder {
  fs.rmSync(folder.path(".git"), { recursive: true });
  return folder;
}

function commit(folder: CommandFolder): void {
  git(folder, "add", ".");
  git(folder, "commit", "-qm", "change");
}

function repository(files: Record<string, string>): CommandFolder {
  const folder = new CommandFolder(files);
  withoutRepository(folder);
  git(folder, "init", "-q", "-b", "main");
  commit(folder);
  return folder;
}

const put = (folder: CommandFolder, name: string, text: string) => folder.write({ [name]: text });

const places = (folder: CommandFolder, ref = "HEAD") =>
  folder
    .results("--since", ref)
    .flatMap(({ filePath, messages }) =>
      messages.map(({ line }) => `${path.basename(filePath)}:${line}`),
    );

const LOOP_LINE = OLD.split("\n").findIndex((line) => line.includes("for (")) + 1;
const SECOND_LOOP_LINE = OLD.split("\n").length - 1 + LOOP_LINE;

describe("--since", () => {
  it("reports new code and new files, and passes over the rest even if it is broken", () => {
    const folder = repository({ "a.ts": OLD, "same.ts": OLD, "broken.ts": "for (" });
    assert.equal(folder.run("--since", "HEAD").status, 0);
    put(folder, "a.ts", OLD + NEW);
    put(folder, "new.ts", NEW);
    assert.deepEqual(places(folder), [`a.ts:${SECOND_LOOP_LINE}`, `new.ts:${LOOP_LINE}`]);
    commit(folder);
    assert.equal(places(folder, "HEAD~1").length, 2);
  });

  it("reports an old loop whose body has changed", () => {
    const folder = repository({ "a.ts": OLD });
    put(folder, "a.ts", OLD.replace(/(for \(.*\n)/, "$1// Twenty to a page.\n"));
    assert.deepEqual(places(folder), [`a.ts:${LOOP_LINE}`]);
  });

  it("takes a renamed file, other line ends and another indentation for the same code", () => {
    const folder = repository({ "a.ts": OLD, "b.ts": NEW });
    git(folder, "mv", "a.ts", "moved.ts");
    put(folder, "b.ts", `// Pages.\n${NEW}`.replaceAll("\n", "\r\n").replaceAll("  ", "\t"));
    assert.deepEqual(places(folder), []);
  });

  it("fixes only the new code", () => {
    const folder = repository({ "a.ts": OLD });
    put(folder, "a.ts", OLD + NEW);
    assert.equal(folder.run("--since", "HEAD", "--fix").status, 0);
    const text = folder.read("a.ts");
    assert.ok(text.startsWith(OLD));
    assert.match(text, /function other[^]*chunk\(/);
  });

  it("does not count what the ref has changed since the branch began", () => {
    const folder = repository({ "a.ts": OLD });
    git(folder, "branch", "work");
    put(folder, "a.ts", "export {};\n");
    commit(folder);
    git(folder, "checkout", "-q", "work");
    assert.deepEqual(places(folder, "main"), []);
  });

  it("names a wrong ref, a shallow clone and a missing repository", () => {
    const refusal = (folder: CommandFolder, ref: string) => {
      const { status, stderr } = folder.run(`--since=${ref}`);
      assert.equal(status, 2);
      return stderr;
    };
    const folder = repository({ "a.ts": OLD });
    assert.match(refusal(folder, "mian"), /there is no commit "mian"/);
    assert.match(refusal(folder, "--output=x"), /there is no commit/);
    put(folder, "a.ts", NEW);
    commit(folder);
    const clone = withoutRepository(new CommandFolder());
    fs.rmSync(clone.path("package.json"));
    git(clone, "clone", "-q", "--depth=1", `file://${folder.root}`, ".");
    assert.match(refusal(clone, "HEAD~1"), /shallow clone.*--unshallow/);
    assert.match(
      refusal(withoutRepository(new CommandFolder({ "a.ts": OLD })), "HEAD"),
      /needs a git repository/,
    );
  });
});
