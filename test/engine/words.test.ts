/** A message is one short, whole sentence about the user's own code. */
import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { readCases } from "./support/cases.ts";
import { findingsIn, onlyFindingIn } from "./support/engine.ts";

const messageOf = (code: string) => onlyFindingIn(code).message;

describe("a message", () => {
  it("shortens code by its structure", () =>
    assert.equal(
      messageOf(
        "const first = intersectWithSegment(\n  bindableElement, // the shape\n  segmentOfTheArrow,\n).sort((a, b) => a.gap - b.gap)[0];",
      ),
      "This sort orders intersectWithSegment(…) only to take the element with the smallest gap: use minBy.",
    ));

  it("says something of a table that is made from keys", () =>
    assert.match(
      messageOf("const seen = {};\nfor (const key of keys) {\n  seen[key] = 0;\n}\nuse(seen);"),
      /makes a table with an entry for each element of keys/,
    ));

  it("says once what holds for two values", () => {
    const { caveats } = onlyFindingIn(
      "use([...xs].sort((a, b) => a.line - b.line || a.column - b.column));",
    );
    assert.ok(caveats.some(({ message }) => message === "line and column have to be numbers"));
  });

  it("keeps two consequences apart, though their conditions end alike", () => {
    const { caveats } = onlyFindingIn(
      `let found;
      rows.forEach((row) => {
        const size = row.meta.size;
        const rank = rankOf(row);
        if (found === undefined && rank > limit) found = rank;
      });
      use(found);`,
      { ignoresTaste: true },
    );
    assert.equal(
      caveats[0].message,
      "the search now stops even if rank is null or undefined, and it may no longer throw if row.meta is null or undefined",
    );
  });

  it("is short on every case, with a title that fits, and quotes no path that the code lacks", () => {
    for (const { name, text } of readCases())
      for (const { message, caveats, fix } of findingsIn(text, { filename: name })) {
        if (fix?.safety === "repair" || !fix) continue;
        assert.ok(message.length <= 130 && fix.title.length <= 80, `${name}: ${message}`);
        for (const sentence of [
          message.replace(/: use .*/, ""),
          ...caveats.map((one) => one.message),
        ]) {
          assert.doesNotMatch(sentence, /[^([]…|  |\n/, name);
          for (const [, root] of sentence.matchAll(/([\w$]+)\.[a-z]/g))
            assert.ok(text.includes(root!), `${name}: ${sentence}`);
        }
      }
  });
});

describe("a rewrite of lodash's each", () => {
  it("says outright that a missing list now throws", () => {
    const { caveats } = onlyFindingIn(
      `import { each } from "lodash";
      const open = [];
      each(folder.items, (item) => {
        if (item.isOpen) open.push(item);
      });
      use(open);`,
    );
    assert.match(caveats[0].message, /now throws if folder\.items is null or undefined/);
    assert.equal(caveats[0].isAssumed, undefined);
  });
});

describe("a field of an optional reduce's winner", () => {
  const sentencesOf = (code: string) => onlyFindingIn(code).caveats.map(({ message }) => message);

  it("says that a winner that is null no longer throws, unless its key would throw", () => {
    const byCall = "use(xs?.reduce((a, b) => (score(b) < score(a) ? b : a)).id);";
    assert.match(sentencesOf(byCall).join(), /no longer throw if the winner is null/);
    assert.doesNotMatch(sentencesOf(byCall.replace(/score\((.)\)/g, "$1.score")).join(), /winner/);
  });
});
