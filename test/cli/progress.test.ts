import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { ProgressBar } from "../../server/src/cli/progress.ts";

const ERASE = "\r\u001b[K";

function start(columns: number) {
  const clock = { now: 0 };
  const written: string[] = [];
  const bar = new ProgressBar(4, { columns, write: (text) => written.push(text) }, () => clock.now);
  return { clock, written, bar };
}

describe("the progress bar", () => {
  it("stays away from a short run", () => {
    const { written, bar } = start(80);
    bar.advance();
    bar.clear();
    assert.deepEqual(written, []);
  });

  it("fits the terminal, is not redrawn for every file, and leaves nothing behind", () => {
    const { clock, written, bar } = start(15);
    clock.now = 1000;
    bar.advance();
    bar.advance();
    bar.clear();
    assert.deepEqual(written, [`${ERASE}█░░░ 1/4 files`, ERASE]);
  });
});
