/** Needs `npm run package` first, and the npm registry. The git URL installs the last commit. */
import assert from "node:assert/strict";
import { execSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { before, describe, it } from "mocha";
import { MANIFEST, ROOT, TARBALL } from "../../scripts/package/artifacts.ts";
import { TemporaryFolder } from "../support/temporary-folder.ts";
import { assertLicencesMatchBundles, assertTypeScriptIsCredited } from "./licences.ts";
import { brokenLinksIn } from "./links.ts";
import { NO_COMPILER, TYPED_BY_JSDOC, TYPED_PROJECT } from "./typed-sample.ts";

const INSTALL_TIMEOUT_MS = 600_000;
const ESLINT = join(ROOT, "node_modules/eslint/bin/eslint.js");
const LOOP = `export function names() {
  const users = [{ name: "Ada" }, { name: "Bo" }];
  const result = [];
  for (const user of users) result.push(user.name);
  return result;
}
`;
const REWRITE = /users\.map\(\(user\) => user\.name\)/;
const SAFE_BY_TYPES = { findings: [["each-cons"], ["each-cons"]], stderr: "" };
const ESLINT_CONFIG = `import loopless from "loopless/eslint-plugin";
export default [loopless.configs.all, { rules: { "loopless/map": "error" } }];
`;

/** `npm run` exports this checkout's configuration and commands, which a user would not have. */
const USER_ENVIRONMENT = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_local)/.test(name),
    ),
  ),
  PATH: process.env.PATH?.replaceAll(join(ROOT, "node_modules/.bin"), ""),
};

/** A project that installs each of these in turn, before the suite's tests. */
function projectAfter(...specifiers: string[]) {
  const project = new TemporaryFolder({ "eslint.config.js": ESLINT_CONFIG, ...TYPED_PROJECT });
  const options = { cwd: project.root, env: USER_ENVIRONMENT, encoding: "utf8" } as const;
  const run = (command: string, ...args: string[]) => spawnSync(command, args, options);
  const loopless = (...args: string[]) => run(project.path("node_modules/.bin/loopless"), ...args);

  before(function () {
    this.timeout(INSTALL_TIMEOUT_MS);
    const flags = "--save-dev --prefer-offline --no-audit --no-fund";
    for (const specifier of specifiers) {
      execSync(`npm install ${flags} "${specifier}"`, { ...options, stdio: "pipe" });
    }
  });

  /** Each is its rule and its caveats. */
  function typedFindings(): { findings: string[][]; stderr: string } {
    const { stdout, stderr } = loopless("--format", "json", "typed");
    const files: { messages: { ruleId: string; caveats: { id: string }[] }[] }[] =
      JSON.parse(stdout);
    const findings = files
      .flatMap(({ messages }) => messages)
      .map(({ ruleId, caveats }) => [ruleId, ...caveats.map(({ id }) => id)]);
    return { findings, stderr };
  }
  return { project, run, loopless, typedFindings };
}

for (const [origin, specifier] of Object.entries({
  "the tarball": TARBALL,
  "a git URL": `git+${pathToFileURL(ROOT).href}`,
})) {
  describe(`installed from ${origin}`, () => {
    if (specifier !== TARBALL) {
      // In its clone, npm would follow a committed link and change the folder that it leads to.
      before(() => {
        const committed = execSync("git ls-tree HEAD node_modules", {
          cwd: ROOT,
          encoding: "utf8",
        });
        assert.equal(committed, "", "node_modules must not be committed");
      });
    }
    const { project, run, loopless, typedFindings } = projectAfter(specifier);

    it("prints its version", () => {
      assert.ok(loopless("--version").stdout.includes(MANIFEST.version));
    });

    it("reports a loop, and fixes it", () => {
      project.write({ "command.js": LOOP });
      const report = loopless("--level", "hint", "--format", "json", "command.js");
      assert.deepEqual([report.status, report.stderr], [1, ""]);
      assert.equal(JSON.parse(report.stdout)[0].messages[0].ruleId, "map");

      assert.equal(loopless("--level", "hint", "--fix", "command.js").status, 0);
      assert.match(project.read("command.js"), REWRITE);
    });

    it("reports a loop through ESLint, and fixes it", () => {
      project.write({ "plugin.js": LOOP });
      const report = run(process.execPath, ESLINT, "--format", "json", "plugin.js");
      assert.equal(report.status, 1, report.stderr);
      assert.equal(JSON.parse(report.stdout)[0].messages[0].ruleId, "loopless/map");

      assert.equal(run(process.execPath, ESLINT, "--fix", "plugin.js").status, 0);
      assert.match(project.read("plugin.js"), REWRITE);
    });

    it("finds a fix safe by a type from another file, also through ESLint", () => {
      assert.deepEqual(typedFindings(), SAFE_BY_TYPES);

      project.write({ "typed-plugin.js": TYPED_BY_JSDOC });
      assert.equal(run(process.execPath, ESLINT, "--fix", "typed-plugin.js").stderr, "");
      assert.match(project.read("typed-plugin.js"), /eachCons\(route\.stops, 2\)/);
    });

    it("adds no `tsc` and no `typescript` to the project", () => {
      assert.deepEqual(readdirSync(project.path("node_modules/.bin")), ["loopless"]);
      assert.ok(!existsSync(project.path("node_modules/typescript")));
    });

    it("brings the native parser, and nothing of the extension", () => {
      assert.ok(readdirSync(project.path("node_modules/@oxc-parser")).length > 0);
      for (const file of ["server.cjs", "extension.cjs", "parser.wasm", "test"]) {
        assert.ok(!existsSync(project.path(`node_modules/loopless/dist/${file}`)), file);
      }
    });

    it("has pages whose links all lead somewhere", () => {
      assert.deepEqual(brokenLinksIn(project.path("node_modules/loopless")), []);
    });

    it("carries the licences of what it bundles, and no others", () => {
      const licences = project.read("node_modules/loopless/dist/third-party-licences.txt");
      assert.match(licences, /^pluralize \S+ \(MIT\)\n[^=]*Permission is hereby granted/m);
      assert.doesNotMatch(licences, /^(vscode-languageclient|mocha) /m);
      assertTypeScriptIsCredited(licences);
      assertLicencesMatchBundles(licences, project.path("node_modules/loopless/dist"));
    });
  });
}

// TypeScript 7.0 needs another version of the very package that holds our compiler.
for (const version of ["5.9.3", "7.0.2"]) {
  describe(`installed in a project that has TypeScript ${version}`, () => {
    const { project, run, typedFindings } = projectAfter(`typescript@${version}`, TARBALL);

    it("leaves it its `tsc`", () => {
      const { stdout } = run(project.path("node_modules/.bin/tsc"), "--version");
      assert.equal(stdout.trim(), `Version ${version}`);
    });

    it("has types from its own compiler", () => {
      assert.deepEqual(typedFindings(), SAFE_BY_TYPES);
    });
  });
}

describe("installed without the compiler's package", () => {
  const { project, typedFindings } = projectAfter(TARBALL);

  // `--omit=optional` would take the native parser too.
  before(() => rmSync(project.path("node_modules/@typescript"), { recursive: true }));

  it("warns once that it has no compiler, and gives findings without types", () => {
    const { findings, stderr } = typedFindings();
    const untyped = ["each-cons", "not-array"];
    assert.deepEqual(findings, [untyped, untyped]);
    assert.equal(stderr.split(NO_COMPILER).length - 1, 1, stderr);
  });
});
