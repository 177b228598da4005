import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { LineIndex } from "../../server/src/project/files/positions.ts";

describe("LineIndex", () => {
  const text = "a\r\n😀b\rc\n";
  const lines = new LineIndex(text);

  it("counts from 1, in UTF-16 units, across every kind of line end", () => {
    assert.deepEqual(lines.positionAt(0), { line: 1, column: 1 });
    assert.deepEqual(lines.positionAt(text.indexOf("b")), { line: 2, column: 3 });
    assert.deepEqual(lines.positionAt(text.indexOf("c")), { line: 3, column: 1 });
    assert.deepEqual(lines.positionAt(text.length), { line: 4, column: 1 });
  });

  it("gives a line without its end", () => {
    const texts = [1, 2, 3, 4].map((line) => lines.lineText(line));
    assert.deepEqual(texts, ["a", "😀b", "c", ""]);
  });
});
