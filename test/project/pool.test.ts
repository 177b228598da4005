import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { Pool } from "../../server/src/project/pool/pool.ts";
import { MIN_BY_REDUCE } from "../support/loops.ts";
import { TemporaryFolder } from "../support/temporary-folder.ts";

/** Speaks the worker's protocol, and misbehaves on the files named for it. */
const UNRELIABLE_WORKER = `
  process.send("ready");
  process.on("message", ({ tasks }) => {
    const paths = tasks.map(({ path }) => path);
    if (paths.includes("killed")) process.kill(process.pid, "SIGKILL");
    while (paths.includes("endless"));
    process.send(paths.map((path) => ({ path })));
  });
`;

async function errorsOf(paths: string[], secondsAllowed: number): Promise<(string | undefined)[]> {
  const folder = new TemporaryFolder({ "worker.cjs": UNRELIABLE_WORKER });
  const pool = new Pool(
    { project: { root: folder.root }, request: {} },
    { script: folder.path("worker.cjs"), secondsAllowedFor: () => secondsAllowed },
  );
  const results = await pool.lint(paths.map((path) => ({ path })));
  pool.close();
  assert.deepEqual(
    results.map(({ path }) => path),
    paths,
  );
  return results.map(({ error }) => error?.message);
}

describe("Pool", () => {
  it("finds which file of a batch ended a worker", async () => {
    const [before, culprit, after] = await errorsOf(["a", "killed", "b"], 60);
    assert.deepEqual([before, after], [undefined, undefined]);
    assert.match(culprit ?? "", /^cannot be analysed: the process that read it ended with/);
  });

  it("gives up on a file that never ends", async () => {
    assert.deepEqual(await errorsOf(["endless"], 2), [
      "cannot be analysed: it takes over the limit of 2 seconds",
    ]);
  });

  it("works in this process where no worker starts", async () => {
    const folder = new TemporaryFolder({ "a.js": MIN_BY_REDUCE });
    const job = { project: { root: folder.root }, request: {} };
    const pool = new Pool(job, { script: folder.path("missing.cjs") });
    const [result] = await pool.lint([{ path: folder.path("a.js") }]);
    assert.equal(result?.findings[0]?.rule, "min-by");
  });
});
