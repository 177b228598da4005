import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { before, describe, it } from "mocha";
import type { IGrammar } from "vscode-textmate";
import manifest from "../../package.json" with { type: "json" };

// Node cannot see the names that these two UMD bundles export.
const require = createRequire(import.meta.url);
const oniguruma: typeof import("vscode-oniguruma") = require("vscode-oniguruma");
const textmate: typeof import("vscode-textmate") = require("vscode-textmate");

const DIRECTIVE = "keyword.control.directive.loopless";
const RULE = "entity.name.type.rule.loopless";
const REASON = "meta.reason.loopless";

/** The scopes that VS Code's own grammar gives to comments, strings and `for`. */
const HOST_GRAMMAR = JSON.stringify({
  scopeName: "source.ts",
  patterns: [
    { begin: "//", end: "(?=$)", contentName: "comment.line.double-slash.ts" },
    { begin: "/\\*\\*", end: "\\*/", name: "comment.block.documentation.ts" },
    { begin: "/\\*", end: "\\*/", name: "comment.block.ts" },
    { begin: '"', end: '"', name: "string.quoted.double.ts" },
    { match: "\\bfor\\b", name: "keyword.control.loop.ts" },
  ],
});

/** Goes through the manifest, so that a wrong path or scope there fails too. */
async function loadInjectedGrammar(): Promise<IGrammar> {
  await oniguruma.loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
  const { grammars } = manifest.contributes;
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    getInjections: (scope) =>
      grammars.filter(({ injectTo }) => injectTo.includes(scope)).map(({ scopeName }) => scopeName),
    loadGrammar: async (scope) => {
      const path = grammars.find(({ scopeName }) => scopeName === scope)?.path;
      const json = path ? readFileSync(require.resolve(`../../${path}`), "utf8") : HOST_GRAMMAR;
      return textmate.parseRawGrammar(json, "grammar.json");
    },
  });
  const grammar = await registry.loadGrammar("source.ts");
  assert.ok(grammar);
  return grammar;
}

describe("suppression grammar", () => {
  let grammar: IGrammar;
  before(async () => {
    grammar = await loadInjectedGrammar();
  });

  function textsIn(scope: string, code: string): string[] {
    const texts: string[] = [];
    let state = textmate.INITIAL;
    for (const line of code.split("\n")) {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
      const matching = tokens.filter(({ scopes }) => scopes.includes(scope));
      texts.push(...matching.map((token) => line.slice(token.startIndex, token.endIndex).trim()));
      state = ruleStack;
    }
    return texts;
  }

  for (const verb of ["disable-next-line", "disable-line", "disable", "enable"]) {
    it(`highlights loopless-${verb} in every kind of comment`, () => {
      const directive = `loopless-${verb}`;
      assert.deepEqual(textsIn(DIRECTIVE, `run(); // ${directive}`), [directive]);
      assert.deepEqual(textsIn(DIRECTIVE, `/*${directive}*/`), [directive]);
      assert.deepEqual(textsIn(DIRECTIVE, `/** ${directive} */`), [directive]);
    });
  }

  it("tells rule ids from the reason", () => {
    const code = "// loopless-disable-next-line min-by, zip -- chunk is slower here";
    assert.deepEqual(textsIn(RULE, code), ["min-by", "zip"]);
    assert.deepEqual(textsIn(REASON, code), ["chunk is slower here"]);
  });

  for (const code of [
    "/* loopless-disable zip */ for (;;);",
    "/* loopless-disable zip -- hot path */ for (;;);",
    "// loopless-disable zip\nfor (;;);",
    "// loopless-disable zip -- hot path\nfor (;;);",
  ]) {
    it(`leaves the code after the comment alone in ${JSON.stringify(code)}`, () => {
      assert.deepEqual(textsIn(RULE, code), ["zip"]);
      assert.deepEqual(textsIn("keyword.control.loop.ts", code), ["for"]);
    });
  }

  for (const code of [
    '"// loopless-disable"',
    "// write loopless-disable to silence it",
    "// for example: // loopless-disable",
    "// loopless-disabled",
    "// loopless-disable-file",
  ]) {
    it(`sees no directive in ${code}`, () => {
      assert.deepEqual(textsIn(DIRECTIVE, code), []);
    });
  }
});
