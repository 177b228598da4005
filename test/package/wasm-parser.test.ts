import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "mocha";
import { analyze, isSupportedFile } from "../../server/src/engine/index.ts";
import type { Parser } from "../../server/src/engine/types.ts";
import { parse as parseNatively } from "../../server/src/project/parsing/parser.ts";
import { optionsFor } from "../engine/support/engine.ts";
import { parseWithWasm, TYPESCRIPT } from "./wasm.ts";

const CASES = join(import.meta.dirname, "../cases");

function findingsWith(parser: Parser, filename: string, text: string) {
  const { findings } = analyze(text, optionsFor({ filename, parser }));
  return findings.map(({ rule, head, message, fix }) => {
    return { rule, head, message, title: fix?.title, edits: fix?.edits() };
  });
}

describe("the WebAssembly parser", () => {
  it("gives the native parser's findings and edits on every case, after non-ASCII text", () => {
    const names = readdirSync(CASES, { recursive: true, encoding: "utf8" }).filter(isSupportedFile);
    let total = 0;
    for (const name of names) {
      const text = `// é 😀 語\n${readFileSync(join(CASES, name), "utf8")}`;
      const expected = findingsWith(parseNatively, name, text);
      assert.deepEqual(findingsWith(parseWithWasm, name, text), expected, name);
      total += expected.length;
    }
    assert.ok(total > 100, `only ${total} findings were compared`);
  });

  for (const [what, text] of Object.entries({
    "non-ASCII text": "/*😀*/ const é = '語' + `😀${é}`; // ß",
    "bigint literals": "0n; 0xffn; 12345678901234567890n;",
    "regex literals": "/😀+/gu; /(?<a>.)\\k<a>/s;",
    "a byte order mark and NUL": "\uFEFF'\0'; /*\uFEFF*/ a;",
    "an escaped lone surrogate": "'\\uD800'; a;",
    "a syntax error": "'😀'; const a = = 1;",
    "an empty file": "",
  })) {
    it(`gives the native parser's result for ${what}`, () => {
      assert.deepEqual(parseWithWasm(text, TYPESCRIPT), parseNatively(text, TYPESCRIPT));
    });
  }

  it("parses 500 levels of nesting", () => {
    assert.deepEqual(parseWithWasm("[".repeat(500) + "]".repeat(500), TYPESCRIPT).errors, []);
  });

  for (const step of ["[", "!", "a=>", "a+", "if (a); else "]) {
    it(`refuses 100,000 levels of \`${step}\`, and parses the next file`, () => {
      assert.deepEqual(parseWithWasm(`${step.repeat(100_000)}a`, TYPESCRIPT).errors, [
        { message: "the code is nested too deeply", offset: 0 },
      ]);
      assert.deepEqual(parseWithWasm("f(1n);", TYPESCRIPT), parseNatively("f(1n);", TYPESCRIPT));
    });
  }

  describe("holds on to no memory", () => {
    let growth: Record<string, number>;

    before(() => {
      const script = join(import.meta.dirname, "measure-wasm-memory.ts");
      const flags = ["--expose-gc", "--import", "tsx"];
      growth = JSON.parse(execFileSync(process.execPath, [...flags, script], { encoding: "utf8" }));
    });

    for (const work of ["thousands of parses", "crashes", "a huge file"]) {
      it(`after ${work}`, () => {
        // Leaking one instance would cost 64 MB, and leaking the trees more.
        assert.ok(growth[work]! < 16_000_000, `grew by ${growth[work]} bytes`);
      });
    }
  });
});
