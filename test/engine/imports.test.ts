import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { describe, it } from "mocha";
import { format } from "prettier";
import { analyze, LIBRARY_NAMES } from "../../server/src/engine/index.ts";
import { fixAll, onlyFindingIn, optionsFor, type Settings } from "./support/engine.ts";
import { assertRewrite } from "./support/rewrite.ts";
import { BATCHES, lines, MIN_BY, REDUCE, rewrittenWith } from "./support/samples.ts";
import { projectWithLibraries } from "./support/type-check.ts";

const IMPORT = 'import { minBy } from "lodash-es";';
const REQUIRE = 'const { minBy } = require("lodash");';

/** What stands above the loop, before and after. */
function assertTop(before: string[], after: string[], settings: Settings = {}): void {
  assertRewrite({
    library: "lodash-es",
    ...settings,
    before: lines(...before, REDUCE),
    message: "This reduce picks the element with the smallest price: use minBy.",
    after: lines(...after, MIN_BY),
  });
}

const occurrences = (text: string, part: string) => text.split(part).length - 1;

describe("a new import", () => {
  it("opens a file that has none", () => assertTop([], [IMPORT, ""]));

  it("follows the last import, and that line's comment", () => {
    const existing = 'import { offers } from "./offers.js"; // live prices';
    assertTop([existing, ""], [existing, IMPORT, ""]);
  });

  for (const [name, header] of Object.entries({
    "a shebang": "#!/usr/bin/env node",
    "a licence header": "/*\n * Copyright Acme. MIT licence.\n */",
    '"use client"': '"use client";',
    "all three": '#!/usr/bin/env node\n// Copyright Acme.\n"use client";',
  })) {
    it(`goes below ${name}`, () => assertTop([header, ""], [header, "", IMPORT, ""]));
  }

  it("does not part the first statement from its comment", () => {
    assertTop(["// The one to show."], [IMPORT, "", "// The one to show."]);
  });

  it("is a require in a CommonJS project", () => {
    assertTop([], [REQUIRE, ""], { library: "lodash", moduleSystem: "commonjs" });
  });

  it("is a require in a file that requires, whatever the project does", () => {
    const existing = 'const offers = require("./offers");';
    assertTop([existing, ""], [existing, REQUIRE, ""], { library: "lodash" });
  });

  it('leaves "use strict" first', () => {
    const settings = { library: "lodash", filename: "sample.cjs" } as const;
    assertTop(['"use strict";', ""], ['"use strict";', "", REQUIRE, ""], settings);
  });

  it("names lodash's own module where Node would find no named export", () => {
    assertTop([], ['import minBy from "lodash/minBy.js";', ""], { library: "lodash" });
  });

  it("is shared by all the fixes in a file", () => {
    const fixed = fixAll(lines(REDUCE, BATCHES, `{ ${REDUCE} }`), { library: "lodash-es" });
    assert.deepEqual(fixed.match(/^import.*/gm), ['import { chunk, minBy } from "lodash-es";']);
  });

  for (const library of LIBRARY_NAMES.filter((name) => name !== "d3")) {
    it(`of ${library} loads in Node from either module system`, () => {
      const text = lines(
        "const offers = [{ price: 2 }, { price: 1 }];",
        REDUCE,
        "process.stdout.write(JSON.stringify(best));",
      );
      for (const filename of ["sample.mjs", "sample.cjs"]) {
        const fixed = fixAll(text, { library, filename });
        assert.doesNotMatch(fixed, /reduce/);
        const file = projectWithLibraries({ [filename]: fixed }).path(filename);
        assert.equal(execFileSync(process.execPath, [file]).toString(), '{"price":1}');
      }
    });
  }
});

describe("an existing import", () => {
  it("is used as it is", () => assertTop([IMPORT], [IMPORT]));

  it("takes the new name in alphabetical order", () => {
    assertTop(
      ['import { debounce, uniq } from "lodash-es";'],
      ['import { debounce, minBy, uniq } from "lodash-es";'],
    );
  });

  it("keeps one name to a line", () => {
    assertTop(
      ["import {", "  debounce,", '} from "lodash-es";'],
      ["import {", "  debounce,", "  minBy,", '} from "lodash-es";'],
    );
  });

  it("takes the new name if it is a require", () => {
    assertTop(
      ['const { debounce } = require("lodash");'],
      ['const { debounce, minBy } = require("lodash");'],
      { library: "lodash" },
    );
  });

  it("takes no function if it imports only types", () => {
    const existing = 'import type { Dictionary } from "lodash-es";';
    const fixed = fixAll(lines(existing, REDUCE), { library: "lodash-es", filename: "sample.ts" });
    assert.deepEqual(fixed.match(/^import.*/gm), [existing, IMPORT]);
  });

  it("of one method gets a sibling", () => {
    const existing = 'import debounce from "lodash/debounce";';
    assertTop([existing], [existing, 'import minBy from "lodash/minBy";'], { library: "lodash" });
  });

  for (const [existing, callee] of [
    ['import _ from "lodash";', "_.minBy"],
    ['import * as _ from "lodash-es";', "_.minBy"],
    ['const _ = require("lodash");', "_.minBy"],
    ['import * as R from "remeda";', "R.firstBy"],
    ['import { minBy as lowest } from "lodash-es";', "lowest"],
    ['import lowest from "lodash/minBy.js";', "lowest"],
  ] as const) {
    it(`${existing} gives ${callee}`, () => {
      assertRewrite({
        before: lines(existing, REDUCE),
        after: lines(existing, rewrittenWith(callee)),
      });
    });
  }
});

describe("the library", () => {
  const libraryFor = (text: string, settings: Settings) =>
    analyze(text, optionsFor(settings)).library;

  it("is inline where there is none", () => assert.equal(libraryFor(REDUCE, {}), "inline"));

  it("is the project's dependency", () => {
    assert.equal(libraryFor(REDUCE, { dependencies: ["remeda"] }), "remeda");
  });

  it("is the file's own import before the project's dependency", () => {
    const text = lines('import { pipe } from "remeda";', REDUCE);
    assert.equal(libraryFor(text, { dependencies: ["es-toolkit", "remeda"] }), "remeda");
  });

  it("is the configured one before the file's own import", () => {
    const text = lines('import { pipe } from "remeda";', REDUCE);
    assert.equal(libraryFor(text, { library: "es-toolkit" }), "es-toolkit");
    assert.equal(libraryFor(text, { library: "inline" }), "inline");
  });

  it("is never a package that the project does not depend on", () => {
    assertTop([], [], { library: "lodash-es", dependencies: [] });
  });

  it("is never lodash-es in CommonJS", () => assertTop([], [], { filename: "sample.cjs" }));

  it("gives way to a helper for a function that it lacks", () => {
    const text = "for (let i = 1; i < stops.length; i++) connect(stops[i - 1], stops[i]);\n";
    const fixed = fixAll(text, { library: "lodash-es" });
    assert.match(fixed, /^function eachCons\(/m);
    assert.doesNotMatch(fixed, /import/);
  });
});

describe("an inline helper", () => {
  const another = `{ ${REDUCE} }`;

  it("is added once for several fixes", () => {
    const fixed = fixAll(lines(REDUCE, another));
    assert.equal(occurrences(fixed, "minBy(offers"), 2);
    assert.equal(occurrences(fixed, "function "), 1);
  });

  for (const filename of ["sample.js", "sample.ts"]) {
    it(`is used again after ${filename} has been reformatted`, async () => {
      const style = { semi: false, useTabs: true, printWidth: 40, filepath: filename };
      const formatted = await format(fixAll(lines(REDUCE), { filename }), style);
      const fixed = fixAll(formatted + lines(another), { filename });
      assert.equal(occurrences(fixed, "minBy(offers"), 1 + occurrences(formatted, "minBy(offers"));
      assert.equal(occurrences(fixed, "function "), 1);
    });
  }

  it("stays above a source map comment", () => {
    const comment = "//# sourceMappingURL=sample.js.map\n";
    assert.ok(fixAll(lines(REDUCE) + comment).endsWith(`}\n${comment}`));
  });
});

describe("a name that is taken", () => {
  const taken = 'const minBy = "price";';

  it("gives the import another", () => {
    assertRewrite({
      library: "lodash-es",
      before: lines(taken, REDUCE),
      after: lines(
        'import { minBy as minByKey } from "lodash-es";',
        "",
        taken,
        rewrittenWith("minByKey"),
      ),
    });
  });

  it("gives the helper another, even if only an inner scope has it", () => {
    const fixed = fixAll(lines(`function show(minBy) { ${REDUCE} }`));
    assert.ok(fixed.includes(rewrittenWith("minByKey")));
    assert.match(fixed, /^function minByKey\(/m);
  });

  it("by the file's own function, which may do anything, leaves the finding without a fix", () => {
    const finding = onlyFindingIn(lines('import { minBy } from "./maths.js";', REDUCE));
    assert.deepEqual([finding.rule, finding.fix], ["min-by", undefined]);
  });

  it("is not captured by a new parameter", () => {
    const text = "const best = offers.reduce((a, b) => (b[offer] < a[offer] ? b : a));\n";
    assert.match(fixAll(text), /minBy\(offers, \((?!offer\b)(\w+)\) => \1\[offer\]\)/);
  });
});
