import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { describe, it } from "mocha";
import { lintFile } from "../../server/src/project/linting/lint-file.ts";
import { Project } from "../../server/src/project/project.ts";
import { createTypeChecker } from "../../server/src/project/types/checker.ts";
import { CommandFolder } from "../cli/command.ts";
import { SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { TemporaryFolder } from "../support/temporary-folder.ts";
import { BUNDLES, CLUB, compilersBelow, GAPS, isRunning, until } from "./support.ts";

const FILES = { "club.ts": CLUB, "a.ts": GAPS, "b.ts": GAPS, "c.ts": SAFE_CHUNK_LOOP };

/** A copy of Loopless with this script for a compiler, or with none. */
function installation(compiler?: string): string {
  const folder = new TemporaryFolder({ "package.json": {} });
  fs.cpSync(BUNDLES, folder.path("dist"), { recursive: true });
  fs.symlinkSync(path.join(BUNDLES, "../node_modules"), folder.path("node_modules"));
  if (compiler !== undefined) {
    fs.mkdirSync(folder.path("dist/compiler"));
    fs.writeFileSync(folder.path("dist/compiler/tsc"), `#!/bin/sh\n${compiler}\n`, { mode: 0o755 });
  }
  return folder.path("dist");
}

const FAILS = '{"jsonrpc":"2.0","id":1,"error":{"code":1,"message":"panic: nil pointer"}}';

describe("a compiler that fails costs only the types", () => {
  for (const [how, compiler, cause] of [
    [
      "panics",
      "echo 'panic: out of range\ngoroutine 1' >&2; exit 2",
      /crashed: panic: out of range$/,
    ],
    [
      "answers with an error",
      `read _; printf 'Content-Length: ${FAILS.length}\\r\\n\\r\\n%s' '${FAILS}'; exec cat >/dev/null`,
      /failed: panic: nil pointer$/,
    ],
    ["is not there", undefined, /no compiler for \w+-\w+$/],
  ] as const) {
    it(`if it ${how}`, () => {
      const folder = new CommandFolder(FILES);
      const command = path.join(installation(compiler), "cli.cjs");
      const run = (...flags: string[]) =>
        spawnSync(process.execPath, [command, ...flags], {
          cwd: folder.root,
          env: folder.environment,
          encoding: "utf8",
        });
      const { stdout, stderr, status } = run();
      assert.deepEqual([stdout, status], [folder.run("--no-types").stdout, 1]);
      const [warning, ...others] = stderr.trim().split("\n");
      assert.match(warning, /^warning: going on without types, as /);
      assert.match(warning, cause);
      assert.deepEqual(others, []);
      assert.match(run("--fix").stdout, /Fixed 1 finding/);
    });
  }

  it("if it hangs, and it is then ended", async () => {
    const folder = new TemporaryFolder(FILES);
    const pidFile = folder.path("pid");
    const bundles = installation(`echo $$ >${pidFile}; exec sleep 600`);
    const checker = createTypeChecker({ bundles, secondsPerAnswer: 1 });
    const result = lintFile(new Project({ root: folder.root }), folder.path("a.ts"), {}, checker);
    assert.match(result.typesProblem!, /gave no answer in 1 seconds/);
    assert.deepEqual(
      result.findings[0].caveats.map(({ id }) => id),
      ["not-array"],
    );
    await until(() => !fs.existsSync(pidFile) || !isRunning(Number(folder.read("pid"))));
  });

  it("if a tsconfig is broken, and only for its own files", () => {
    const within = (folder: string) =>
      Object.entries(FILES).map(([name, text]) => [`${folder}/${name}`, text]);
    const folder = new CommandFolder({
      ...Object.fromEntries([...within("broken"), ...within("sound")]),
      "broken/tsconfig.json": '{ "compilerOptions": { "strict": ',
    });
    const { stdout, stderr } = folder.run();
    assert.match(
      stderr,
      /^warning: going on without types, as \S+tsconfig\.json is broken: [^\n]+\n$/,
    );
    assert.equal(stdout.match(/\(not-array\)/g)?.length, 2);
  });
});

describe("the compiler's process", () => {
  it("starts on first need, ends when idle, and starts again", async () => {
    const folder = new TemporaryFolder(FILES);
    const earlier = compilersBelow(process.pid);
    const own = () => compilersBelow(process.pid).filter((pid) => !earlier.includes(pid));
    const checker = createTypeChecker({ bundles: BUNDLES, idleSeconds: 0.05 });
    const lint = () =>
      lintFile(new Project({ root: folder.root }), folder.path("a.ts"), {}, checker);
    assert.deepEqual(own(), []);
    for (const _ of ["first", "again"]) {
      assert.deepEqual(lint().findings[0].caveats, []);
      assert.equal(own().length, 1);
      await until(() => own().length === 0);
    }
  });

  it("ends with the process that started it", async () => {
    const script = `require(${JSON.stringify(path.join(BUNDLES, "types.cjs"))}).createTypeChecker()
      .expect({ homeOf: () => ({ root: ".", isIncluded: false }) }, ["/a.ts"]);
      console.log("started"); setInterval(() => {}, 1000);`;
    const parent = spawn(process.execPath, ["-e", script]);
    await once(parent.stdout, "data");
    const [compiler] = compilersBelow(parent.pid!);
    assert.ok(isRunning(compiler));
    parent.kill("SIGKILL");
    await until(() => !isRunning(compiler));
  });

  it("is never the workspace's own, and runs none of its plugins", () => {
    const folder = new CommandFolder({
      ...FILES,
      "tsconfig.json": { compilerOptions: { plugins: [{ name: "typescript" }] } },
      "node_modules/typescript/package.json": { name: "typescript", version: "7.1.2" },
      "node_modules/typescript/index.js": 'require("fs").writeFileSync("ran", "");',
    });
    assert.doesNotMatch(folder.run().stdout, /not-array/);
    assert.ok(!fs.existsSync(folder.path("ran")));
  });
});
