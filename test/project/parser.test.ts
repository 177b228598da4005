import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { describe, it } from "mocha";
import { parseInChildProcess } from "../../server/src/project/parsing/child-process.ts";
import { parse as parseNatively } from "../../server/src/project/parsing/native.ts";
import { parse } from "../../server/src/project/parsing/parser.ts";

const TYPESCRIPT = { lang: "ts", sourceType: "module" } as const;

describe("parse", () => {
  it("gives UTF-16 offsets and drops parentheses", () => {
    const { program, comments } = parse("/*😀*/ (a);", TYPESCRIPT);
    const [statement] = program.body;
    assert.ok(statement?.type === "ExpressionStatement");
    assert.deepEqual([statement.expression.type, statement.expression.start], ["Identifier", 8]);
    assert.deepEqual(comments, [{ type: "Block", value: "😀", start: 0, end: 6 }]);
  });

  it("says where an error is", () => {
    const text = "'😀'; const a = = 1;";
    assert.equal(parse(text, TYPESCRIPT).errors[0]?.offset, text.lastIndexOf("="));
  });

  it("follows the request's language and source type", () => {
    assert.deepEqual(parse("return <a />;", { lang: "jsx", sourceType: "commonjs" }).errors, []);
    assert.equal(parse("return 1;", { lang: "js", sourceType: "module" }).errors.length, 1);
  });

  it("gives the same statements for a text large enough for raw transfer", () => {
    const code = "const é: bigint[] = [1n]; /😀/u.test(`a${é}`);";
    const small = parse(code, TYPESCRIPT).program.body;
    assert.deepEqual(parseNatively(code + "\n".repeat(400_000), TYPESCRIPT).program.body, small);
  });

  it("gives the same tree from WebAssembly and from a child process", () => {
    const code = `const é: bigint[] = [1n]; /😀/u; // a\n${"f(1);".repeat(2000)}`;
    const expected = parseNatively(code, TYPESCRIPT);
    const binding = createRequire(import.meta.url).resolve("oxc-parser/src-js/bindings");
    assert.deepEqual(parse(code, TYPESCRIPT).program, expected.program);
    assert.deepEqual(parseInChildProcess(binding, code, TYPESCRIPT), expected);
  });
});
