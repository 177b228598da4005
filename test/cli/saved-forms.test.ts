import assert from "node:assert/strict";
import fs from "node:fs";
import { describe, it } from "mocha";
import { readTsconfig } from "../../server/src/project/surroundings/tsconfig.ts";
import { MIN_BY_REDUCE } from "../support/loops.ts";
import { CommandFolder } from "./command.ts";

const utf16 = (text: string): Buffer => Buffer.from(`\ufeff${text}`, "utf16le");
const ENCODINGS: Record<string, (text: string) => Buffer> = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a BOM": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": utf16,
  "UTF-16BE": (text) => utf16(text).swap16(),
  "Latin-1": (text) => Buffer.from(text, "latin1"),
};

const wrapped = (body: string): string =>
  `// café\nimport { minBy } from "lodash";\nexport function cheapest(offers) {\n${body}\n}\n`;
const BEFORE = wrapped(`  let best;
  let lowest = Infinity;
  for (const offer of offers) {
    if (offer.price < lowest) {
      lowest = offer.price;
      best = offer;
    }
  }
  return best;`);

interface Form {
  save(text: string): string | Buffer;
  /** How many lines it puts above the loop. */
  lines?: number;
  column?: number;
  name?: string;
}

const FORMS: Record<string, Form> = {
  ...Object.fromEntries(Object.entries(ENCODINGS).map(([name, save]) => [name, { save }])),
  CRLF: { save: (text) => text.replaceAll("\n", "\r\n") },
  "UTF-16 with CRLF": { save: (text) => utf16(text.replaceAll("\n", "\r\n")) },
  "mixed line ends": { save: (text) => `${text.replace(";\n", ";\r\n")}f();\r\n` },
  tabs: { save: (text) => text.replaceAll("  ", "\t"), column: 2 },
  "no final newline": { save: (text) => text.trimEnd() },
  "a shebang": { save: (text) => `#!/usr/bin/env node\n${text}`, lines: 1 },
  emoji: { save: (text) => `const face = "😀👩‍👩‍👧";\n${text}`, lines: 1 },
  "JSX in .js": { save: (text) => `${text}const view = <p>it's {1}</p>;\n` },
  decorators: { save: (text) => `${text}@sealed class A { @bound m() {} }\n` },
  "parameter decorators": {
    save: (text) => `${text}class A { m(@Inject() a) {} }\n`,
    name: "a.ts",
  },
  "spaces and accents in its path": { save: (text) => text, name: "mes données/é à.js" },
};

describe("a file as people save it", () => {
  const fixFlags = ["--fix", "--unsafe-fixes"];
  const manifest = { type: "module", dependencies: { lodash: "4" } };

  function cleanlyFixed(name: string): string {
    const folder = new CommandFolder({ "package.json": manifest, [name]: BEFORE });
    folder.run(...fixFlags);
    assert.match(folder.read(name), /minBy\(/);
    return folder.read(name);
  }

  for (const [title, { save, lines = 0, column = 3, name = "a.js" }] of Object.entries(FORMS)) {
    it(`is found at the right place, and fixed as a clean one: ${title}`, () => {
      const folder = new CommandFolder({ "package.json": manifest, [name]: save(BEFORE) });
      const messages = folder.results().flatMap((result) => result.messages);
      assert.deepEqual(
        messages.map((message) => [message.ruleId, message.line, message.column]),
        [["min-by", 6 + lines, column]],
      );
      assert.equal(folder.run(...fixFlags).status, 0);
      assert.deepEqual(fs.readFileSync(folder.path(name)), Buffer.from(save(cleanlyFixed(name))));
    });
  }

  it("counts an emoji on the finding's line as two columns, in a worker too", () => {
    const line = `f("😀"); const best = offers.reduce((a, b) => (a.price < b.price ? a : b));\n`;
    for (const filler of ["", "// é\n".repeat(50_000)]) {
      const [result] = new CommandFolder({ "a.js": line + filler }).results();
      assert.equal(result?.messages[0]?.column, line.indexOf("reduce") + 1);
    }
  });

  it("keeps its mode and its symlink when a worker fixes it", function () {
    if (process.platform === "win32") this.skip();
    const folder = new CommandFolder({
      "package.json": manifest,
      "real.js": BEFORE + "// filler\n".repeat(5000),
    });
    fs.chmodSync(folder.path("real.js"), 0o751);
    folder.link("link.js", "real.js");
    assert.equal(folder.run(...fixFlags, "link.js").status, 0);
    assert.match(folder.read("real.js"), /minBy\(/);
    assert.equal(fs.readlinkSync(folder.path("link.js")), "real.js");
    assert.equal(fs.statSync(folder.path("real.js")).mode & 0o777, 0o751);
  });

  it("is refused, not passed as clean, in UTF-16 with no BOM", () => {
    const { status, stderr } = new CommandFolder({ "a.js": utf16(BEFORE).subarray(2) }).run();
    assert.equal(status, 2);
    assert.match(stderr, /a\.js: cannot be read: .*UTF-16 with no byte order mark/);
  });
});

describe("configuration as people save it", () => {
  for (const [title, encode] of Object.entries(ENCODINGS)) {
    it(`is read in ${title} with CRLF`, () => {
      const save = (json: object): Buffer =>
        encode(`// café\r\n${JSON.stringify(json, undefined, "\t").replaceAll("\n", "\r\n")}`);
      const folder = new CommandFolder({
        ".looplessrc.json": save({ rules: { "min-by": "error" }, ignore: ["générés"] }),
        ".gitignore": encode("# café\r\nout\r\n"),
        "package.json": save({ dependencies: { lodash: "4", "@types/lodash": "4" } }),
        "tsconfig.json": save({ extends: "./base.json" }),
        "base.json": save({ include: ["app"] }),
        "app/a.ts": MIN_BY_REDUCE,
        "out/a.js": MIN_BY_REDUCE,
        "générés/a.js": MIN_BY_REDUCE,
      });
      const messages = folder.results().flatMap((result) => result.messages);
      assert.deepEqual(
        messages.map(({ level }) => level),
        ["error"],
      );
      assert.match(messages[0]?.suggestions?.[0]?.fix.text ?? "", /lodash/);
      assert.deepEqual(readTsconfig(folder.path("tsconfig.json"))?.config.include, ["app"]);
    });
  }
});
