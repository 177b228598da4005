import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { createRequire } from "node:module";
import { Linter } from "eslint";
import { describe, it } from "mocha";
import { CommandFolder } from "../cli/command.ts";
import { typescriptParser } from "../eslint/typescript-parser.ts";
import { SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { BREAKS, CLUB, errorAddedBy, GAPS, lintTyped, STRICT } from "./support.ts";

const TSCONFIG = { "tsconfig.json": { compilerOptions: STRICT } };

describe("a fix that would add a type error", () => {
  it("is left out, with the reason, while the others in its file are applied", () => {
    const more = SAFE_CHUNK_LOOP.replace("pages", "sheets");
    const folder = new CommandFolder({ ...TSCONFIG, "a.ts": SAFE_CHUNK_LOOP + BREAKS + more });
    const { stdout, status } = folder.run("--fix");
    assert.equal(status, 1);
    assert.match(stdout, /not fixed: the rewrite would add the error TS2322: Type/);
    assert.match(stdout, /Fixed 2 findings/);
    assert.doesNotMatch(stdout, /--fix rewrites/);
    assert.ok(folder.read("a.ts").includes(BREAKS));
    folder.compile();
  });

  it("has its error in the JSON report, and beside a patch", () => {
    const folder = new CommandFolder({ "a.ts": BREAKS });
    const [message] = folder.results("--fix")[0].messages;
    assert.deepEqual([message.typeError?.slice(0, 6), message.fix], ["TS2322", undefined]);
    const { stdout, stderr } = folder.run("--diff");
    assert.equal(stdout, "");
    assert.match(stderr, /a\.ts:2:\d+: not fixed, as the rewrite would add the error TS2322/);
    assert.match(folder.run("explain", "a.ts:2").stdout, /fix +none, as the rewrite would add/);
  });

  it("is left out of standard input too", () => {
    const { stdout } = new CommandFolder().pipe(BREAKS, "--fix", "--stdin-filename", "src/new.ts");
    assert.equal(String(stdout), BREAKS);
  });

  const EXPORTED =
    "export const table = (rows: { id: string; n: number }[]) =>\n  rows.reduce((all, row) => ({ ...all, [row.id]: row.n }), {});\n";
  const using = (from: string, name: string) =>
    `import { ${name} } from "./${from}";\nexport const none: Record<string, never> = ${name}([]);\n`;

  it("is left out if the error is in a file that uses its result", () => {
    const { findings, code } = lintTyped(
      { ...TSCONFIG, "a.ts": EXPORTED, "b.ts": using("a", "table") },
      "a.ts",
      { fix: "safe" },
    );
    assert.equal(code, EXPORTED);
    assert.match(findings[0].typeError!, /^TS2322.*\(in b\.ts\)$/);
  });

  it("is left out if that result is handed on first", () => {
    const between =
      'import { table } from "./a";\nexport const empty = (_: never[]) => table([]);\n';
    const files = { ...TSCONFIG, "a.ts": EXPORTED, "b.ts": between, "c.ts": using("b", "empty") };
    assert.match(lintTyped(files, "a.ts", { fix: "safe" }).findings[0].typeError!, /in c\.ts/);
  });

  it("is not one that only changes a type", () =>
    assert.equal(lintTyped({ ...TSCONFIG, "a.ts": EXPORTED }, "a.ts", { fix: "safe" }).fixed, 1));

  it("is not one beside an error, or around one", () => {
    const code = `const n: string = 1;\n${SAFE_CHUNK_LOOP}export function f(xs: { a: number }[]) { const out = []; for (const x of xs) out.push(x.b); return out; }\nconst m: string = 1;`;
    assert.equal(lintTyped({ "a.ts": code }, "a.ts", { fix: "safe" }).fixed, 2);
  });

  it("is not one that imports a library which is yet to be installed", () => {
    const files = {
      "package.json": { dependencies: { "es-toolkit": "^1.54.0" } },
      "club.ts": CLUB,
      "a.ts": GAPS,
    };
    assert.match(lintTyped(files, "a.ts", { fix: "safe" }).code, /from "es-toolkit"/);
  });
});

describe("types can be turned off", () => {
  const FILES = { "club.ts": CLUB, "a.ts": GAPS };
  const caveats = (folder: CommandFolder, ...flags: string[]) =>
    folder.results("a.ts", ...flags)[0].messages[0].caveats.map(({ id }) => id);

  it("by a flag", () => {
    const folder = new CommandFolder(FILES);
    assert.deepEqual([caveats(folder), caveats(folder, "--no-types")], [[], ["not-array"]]);
  });

  it("by the configuration", () => {
    const folder = new CommandFolder({ ...FILES, ".looplessrc.json": { types: "off" } });
    assert.deepEqual(caveats(folder), ["not-array"]);
  });
});

describe("a run in several processes", () => {
  it("gives typed findings, in the order of the files", () => {
    const names = Array.from({ length: 30 }, (_, at) => `f${String(at).padStart(2, "0")}.ts`);
    const files = names.map((name, at) => [name, at % 4 === 1 ? GAPS : SAFE_CHUNK_LOOP]);
    const folder = new CommandFolder({ "club.ts": CLUB, ...Object.fromEntries(files) });
    const results = folder.results();
    assert.deepEqual(
      results.map(({ filePath }) => folder.relative(filePath)),
      ["club.ts", ...names],
    );
    assert.equal(results.flatMap(({ messages }) => messages).filter(({ fix }) => fix).length, 30);
    assert.match(folder.run("--fix").stdout, /Fixed 30 findings in 30 files/);
  });
});

describe("the ESLint plugin, with types", () => {
  function verify(files: Record<string, string>, name = "a.ts", text = files[name]) {
    const folder = new CommandFolder(files);
    const built = fileURLToPath(new URL("../../dist/eslint-plugin.cjs", import.meta.url));
    const config = [
      createRequire(import.meta.url)(built).configs.recommended,
      { files: ["**/*.ts"], languageOptions: { parser: typescriptParser } },
    ];
    return new Linter({ cwd: folder.root }).verify(text, config, folder.path(name));
  }

  it("has the command's findings", () => {
    const [message] = verify({ "club.ts": CLUB, "a.ts": GAPS });
    assert.deepEqual([message.ruleId, !!message.fix], ["loopless/each-cons", true]);
  });

  it("gives no fix that would add an error", () => {
    const [{ message, fix }] = verify({ "a.ts": BREAKS });
    assert.equal(fix, undefined);
    assert.match(message, /But the rewrite would add the error TS2322/);
  });

  it("checks a block that a processor took from another file", () => {
    assert.match(verify({ "a.md": "" }, "a.md/0.ts", BREAKS)[0].message, /TS2322/);
  });
});

describe("the net, for a compiler that infers no guards", () => {
  const CODE = "export const f = (xs: (string | null)[]): string[] => [];\n";
  const start = CODE.lastIndexOf("[]");
  const edits = [{ start, end: start + 2, text: "xs.filter((x) => x !== null)" }];
  const errorUnder = (typescript: string) =>
    errorAddedBy(
      {
        "package.json": { devDependencies: { typescript } },
        "tsconfig.json": { compilerOptions: STRICT },
      },
      CODE,
      edits,
    );

  it("stops a filter that needs one", () => assert.match(errorUnder("~5.4.0")!, /^TS2322/));
  it("lets it pass from 5.5 on", () => assert.equal(errorUnder("~5.5.0"), undefined));
});
