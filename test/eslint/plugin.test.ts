import assert from "node:assert/strict";
import fs from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { ESLint, Linter } from "eslint";
import plugin from "loopless/eslint-plugin";
import { describe, it } from "mocha";
import { applyEdits, RULES } from "../../server/src/engine/index.ts";
import { findingsIn } from "../../server/src/eslint/findings.ts";
import { CommandFolder } from "../cli/command.ts";
import { MIN_BY_REDUCE, SAFE_CHUNK_LOOP, ZIP_LOOP } from "../support/loops.ts";
import { typescriptParser } from "./typescript-parser.ts";

const { recommended, all } = plugin.configs;
const TYPESCRIPT = { files: ["**/*.ts"], languageOptions: { parser: typescriptParser } };
const exampleOf = (id: string) => RULES.find((rule) => rule.id === id)!.example.before;

function eslintIn({ root }: CommandFolder, configs = [recommended], fix = false): ESLint {
  return new ESLint({
    cwd: root,
    fix,
    overrideConfigFile: true,
    overrideConfig: [TYPESCRIPT, ...configs],
  });
}

async function messagesIn(folder: CommandFolder, configs?: Linter.Config[]) {
  return (await eslintIn(folder, configs).lintFiles(".")).flatMap(({ messages }) => messages);
}

async function rulesIn(folder: CommandFolder, configs?: Linter.Config[]) {
  return (await messagesIn(folder, configs)).map(({ ruleId }) => ruleId?.replace("loopless/", ""));
}

describe("the ESLint plugin", () => {
  it("is the same through import and require, with one rule for each of Loopless's", () => {
    assert.equal(createRequire(import.meta.url)("loopless/eslint-plugin"), plugin);
    assert.deepEqual(
      Object.keys(plugin.rules),
      RULES.map(({ id }) => id),
    );
  });

  it("reports what the command does, on every rule's example", async () => {
    const folder = new CommandFolder(
      Object.fromEntries(
        RULES.map(({ id, example }) => [
          `${id}.js`,
          `async function example() {${example.before}}`,
        ]),
      ),
    );
    const gist = ({ ruleId, line, column, endColumn, fix, suggestions }: Linter.LintMessage) =>
      JSON.stringify([
        ruleId?.replace("loopless/", ""),
        line,
        column,
        endColumn,
        fix,
        suggestions?.[0]?.fix,
      ]);
    for (const [config, level] of [
      [recommended, "info"],
      [all, "hint"],
    ] as const) {
      const expected = folder
        .results("--level", level)
        .flatMap(({ messages }) => messages.map(gist));
      assert.ok(expected.length > 10);
      assert.deepEqual((await messagesIn(folder, [config])).map(gist).sort(), expected.sort());
    }
  });

  it("fixes TypeScript as the command does, with a BOM, CRLF and a shared helper", async () => {
    const text = `\ufeff// 😀\n${SAFE_CHUNK_LOOP}${SAFE_CHUNK_LOOP.replace("pages", "sheets")}`;
    const folder = new CommandFolder({ "a.ts": text.replaceAll("\n", "\r\n") });
    const [result] = await eslintIn(folder, [recommended], true).lintFiles(".");
    assert.match(folder.run("--fix").stdout, /^Fixed 2/);
    assert.deepEqual([result?.output, result?.messages], [folder.read("a.ts"), []]);
  });

  it("leaves alone a disabled loop that lies inside another fix's range", async () => {
    const kept = SAFE_CHUNK_LOOP.replace("pages", "kept").replace(
      "{\n",
      "{\n  /* eslint-disable loopless/chunk */\n",
    );
    const folder = new CommandFolder({ "a.ts": SAFE_CHUNK_LOOP + kept });
    const [result] = await eslintIn(folder, [recommended], true).lintFiles(".");
    assert.match(result?.output ?? "", /chunk\(rows, 20\)/);
    assert.ok(result?.output?.includes(kept));
  });

  it("offers caveats and repairs as suggestions only", async () => {
    const folder = new CommandFolder({
      "a.js": MIN_BY_REDUCE,
      "b.cjs": exampleOf("min-value-seed"),
    });
    const [caveats, repair] = await messagesIn(folder);
    assert.deepEqual(
      [caveats?.fix, repair?.fix, repair?.suggestions?.length],
      [undefined, undefined, 1],
    );
    const { desc, fix } = caveats!.suggestions![0]!;
    assert.match(desc, /^Use minBy, adding a helper \(a tie/);
    folder.run("--fix", "--unsafe-fixes");
    const edit = { start: fix.range[0], end: fix.range[1], text: fix.text };
    assert.equal(applyEdits(MIN_BY_REDUCE, [edit]), folder.read("a.js"));
  });

  it("shows hints only where they are asked for or raised", async () => {
    const folder = new CommandFolder({ "a.cjs": exampleOf("sum") });
    assert.deepEqual(await rulesIn(folder), []);
    const alone = { plugins: { loopless: plugin }, rules: { "loopless/sum": "warn" } } as const;
    assert.deepEqual(await rulesIn(folder, [alone]), ["sum"]);
    folder.write({ ".looplessrc.json": { rules: { sum: "info" } } });
    assert.deepEqual(await rulesIn(folder), ["sum"]);
  });

  it("obeys the configuration and suppression comments", async () => {
    const folder = new CommandFolder({
      ".looplessrc.json": {
        library: "./h.js",
        rules: { zip: "off" },
        accept: ["ties", "empty", "missing-key", "not-array"],
        ignore: ["generated/"],
      },
      "h.js": "export function minBy() {}",
      "a.js": MIN_BY_REDUCE + ZIP_LOOP,
      "b.js": `// loopless-disable\n${MIN_BY_REDUCE}`,
      "generated/c.js": MIN_BY_REDUCE,
    });
    const [message, ...others] = await messagesIn(folder);
    assert.deepEqual(others, []);
    assert.match(message?.fix?.text ?? "", /^import \{ minBy \} from "\.\/h\.js"/);
  });

  it("stops at a bad configuration, and names it", async () => {
    const folder = new CommandFolder({ ".looplessrc.json": { ignor: [] }, "a.js": MIN_BY_REDUCE });
    await assert.rejects(messagesIn(folder), /Loopless: .*looplessrc\.json: unknown key "ignor"/);
  });

  it("quotes code that looks like a template, also in text with no file name", () => {
    const [message] = new Linter().verify(
      MIN_BY_REDUCE.replaceAll(".price", '["{{text}}"]'),
      recommended,
    );
    assert.ok(message?.message.includes('smallest b["{{text}}"]:'), message?.message);
  });

  it("analyses a file once for all rules", () => {
    const seen: unknown[] = [];
    const probe: (typeof plugin.rules)[string] = {
      create: (context) => ({ Program: () => void seen.push(...findingsIn(context, () => true)) }),
    };
    new Linter().verify(MIN_BY_REDUCE, {
      plugins: { probe: { rules: { a: probe, b: probe } } },
      rules: { "probe/a": "warn", "probe/b": "warn" },
    });
    assert.deepEqual([seen.length, new Set(seen).size], [2, 1]);
  });

  it("has types that a configuration compiles against", () => {
    const folder = new CommandFolder({
      "tsconfig.json": {
        compilerOptions: { module: "nodenext", strict: true, noEmit: true, skipLibCheck: true },
      },
      "eslint.config.ts": `import { defineConfig } from "eslint/config";
        import loopless from "loopless/eslint-plugin";
        export default defineConfig(loopless.configs.recommended, { plugins: { loopless } });`,
    });
    const root = fileURLToPath(new URL("../..", import.meta.url));
    fs.mkdirSync(folder.path("node_modules"));
    folder.link("node_modules/loopless", root);
    folder.link("node_modules/eslint", `${root}node_modules/eslint`);
    assert.doesNotThrow(() => folder.compile());
  });
});
