/** A preview is the fix: played on the old text, it gives the new one. */
import assert from "node:assert/strict";
import { it } from "mocha";
import { applyEdits } from "../../server/src/engine/index.ts";
import { readCases } from "./support/cases.ts";
import { findingsIn } from "./support/engine.ts";
import { withoutHelpers } from "./support/rewrite.ts";

it("the preview of every case shows the lines that go and come, and no others", () => {
  for (const { name, text } of readCases()) {
    for (const { fix } of findingsIn(text, { filename: name, ignoresTaste: true })) {
      if (!fix) continue;
      const preview = fix.preview();
      const count = (lines: string[]) =>
        lines
          .map((line) => line.trimEnd())
          .filter(Boolean)
          .sort();
      const shown = (kind: string) =>
        preview.filter((line) => line.kind === kind).map((line) => line.text);
      // A preview leaves out imports, whether they are new or changed.
      const isInImport = (start: number) =>
        text.startsWith("import ", text.lastIndexOf("\n", start) + 1);
      const own = fix
        .edits()
        .filter((edit) => withoutHelpers(edit.text) === edit.text && !isInImport(edit.start));
      const after = applyEdits(text, own).split("\n");
      assert.deepEqual(
        count([...text.split("\n"), ...shown("added")]),
        count([...after, ...shown("removed")]),
        name,
      );
      for (const { offset, text: line } of preview)
        if (offset !== undefined) assert.ok(text.startsWith(line, offset), name);
    }
  }
});
