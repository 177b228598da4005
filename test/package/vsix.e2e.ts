/** Needs `npm run package` first, and `unzip`. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, readdirSync, statSync } from "node:fs";
import { before, describe, it } from "mocha";
import {
  PLATFORMS,
  THIS_PLATFORM,
  UNIVERSAL_VSIX,
  vsixFor,
} from "../../scripts/package/artifacts.ts";
import { programName } from "../../scripts/package/compiler.ts";
import { markExecutable } from "../../scripts/package/zip-mode.ts";
import { RULE_IDS } from "../../server/src/project/configuration/settings.ts";
import { TemporaryFolder } from "../support/temporary-folder.ts";
import { assertLicencesMatchBundles, assertTypeScriptIsCredited } from "./licences.ts";
import { brokenLinksIn } from "./links.ts";
import { withShippedServer } from "./shipped-server.ts";
import { NO_COMPILER, TYPED_LOOPS, TYPED_PROJECT } from "./typed-sample.ts";

const LOOP = "const nearest = stops.reduce((a, b) => (b.distance < a.distance ? b : a));";
const COMPILER = "extension/dist/compiler";

/** The processor that an ELF, Mach-O or PE file names in its header. */
const PROCESSOR_OF: Record<string, (program: Buffer) => string | undefined> = {
  linux: (program) => ({ 0x3e: "x64", 0xb7: "arm64" })[program.readUInt16LE(18)],
  darwin: (program) => ({ 0x1000007: "x64", 0x100000c: "arm64" })[program.readUInt32LE(4)],
  win32: (program) =>
    ({ 0x8664: "x64", 0xaa64: "arm64" })[program.readUInt16LE(program.readUInt32LE(60) + 4)],
};

const unzip = (...args: string[]) => execFileSync("unzip", args, { maxBuffer: Infinity });
const filesIn = (zip: string) => String(unzip("-Z1", zip)).trim().split("\n").sort();
const modeOf = (zip: string, file: string) => String(unzip("-Z", zip, file)).slice(0, 10);

describe("the universal .vsix", () => {
  const unpacked = new TemporaryFolder();
  const read = (file: string) => unpacked.read(`extension/${file}`);

  before(() => unzip("-q", UNIVERSAL_VSIX, "-d", unpacked.root));

  it("is under 5 MB", () => {
    assert.ok(statSync(UNIVERSAL_VSIX).size < 5_000_000);
  });

  it("is for every platform, with no node_modules, native addon or compiler", () => {
    const files = readdirSync(unpacked.path("extension"), { recursive: true, encoding: "utf8" });
    assert.deepEqual(
      files.filter((file) => /node_modules|\.node$|compiler$/.test(file)),
      [],
    );
    assert.doesNotMatch(unpacked.read("extension.vsixmanifest"), /TargetPlatform/);
    assert.doesNotMatch(read("package.json"), /"(optionalD|d)ependencies"/);
  });

  it("holds every file that its manifest names", () => {
    const named = read("package.json").match(
      /(?<=")[\w./-]+\/[\w.-]+\.(cjs|json|md|png|svg)(?=")/g,
    );
    assert.ok(named?.some((file) => file.endsWith("icon.png")));
    assert.deepEqual(
      named?.filter((file) => !existsSync(unpacked.path(`extension/${file}`))),
      [],
    );
  });

  it("has a page with no link or image that VS Code cannot follow", () => {
    assert.match(read("readme.md"), /^# Loopless\n[^]*^## Settings/m);
    assert.doesNotMatch(read("readme.md"), /\]\([^)]*\.(md|png)/);
    assert.deepEqual(brokenLinksIn(unpacked.path("extension")), []);
  });

  it("has pictures and every rule on its page, and a page for each rule", () => {
    assert.equal(read("readme.md").match(/\]\(data:image\/png;base64,/g)?.length, 3);
    assert.doesNotMatch(read("readme.md"), /language server|schemas\/|codeAction/i);
    for (const id of RULE_IDS) {
      assert.ok(read("readme.md").includes(`| \`${id}\``), id);
      assert.match(read(`docs/rules/${id}.md`), /^## Before/m);
    }
  });

  it("carries the licences of what it bundles, and no others", () => {
    for (const name of ["oxc-parser", "@emnapi/core", "vscode-languageclient"]) {
      const section = new RegExp(
        `^${name} \\S+ \\(MIT\\)\\n[^=]*Permission is hereby granted`,
        "m",
      );
      assert.match(read("third-party-licences.txt"), section);
    }
    assertTypeScriptIsCredited(read("third-party-licences.txt"));
    assertLicencesMatchBundles(read("third-party-licences.txt"), unpacked.path("extension/dist"));
  });

  it("serves diagnostics in a Node without addons or require(esm), as in an older VS Code", () =>
    withShippedServer(unpacked, new TemporaryFolder({ "stops.js": LOOP }), async (server) => {
      const diagnostics = await server.open("stops.js", "javascript");
      assert.deepEqual(
        diagnostics.map(({ code }) => code),
        ["min-by"],
      );
    }));

  it("warns once that it has no compiler, and gives findings without types", () =>
    withShippedServer(unpacked, new TemporaryFolder(TYPED_PROJECT), async (server) => {
      for (const file of Object.keys(TYPED_LOOPS)) {
        const [finding] = await server.open(file, "typescript");
        assert.equal(finding?.code, "each-cons");
      }
      assert.equal(await server.countFixes(), 0);
      assert.equal(server.shown.length, 1, server.shown.join("\n"));
      assert.ok(server.shown[0]!.includes(NO_COMPILER), server.shown[0]);
    }));
});

describe("the platforms with a .vsix of their own", () => {
  it("are Linux, macOS and Windows, on x64 and arm64", () => {
    const expected = ["darwin", "linux", "win32"].flatMap((os) => [`${os}-arm64`, `${os}-x64`]);
    assert.deepEqual(PLATFORMS.toSorted(), expected);
  });

  it("get an executable compiler also from a disk that has no such bit", () => {
    const zip = new TemporaryFolder().path("copy.vsix");
    copyFileSync(UNIVERSAL_VSIX, zip);
    markExecutable(zip, "extension/dist/server.cjs");
    assert.equal(modeOf(zip, "extension/dist/server.cjs"), "-rwxr-xr-x");
    assert.doesNotThrow(() => unzip("-tq", zip));
    assert.throws(() => markExecutable(zip, "extension/dist/server"), /has no/);
  });
});

for (const platform of PLATFORMS) {
  describe(`the .vsix for ${platform}`, () => {
    const vsix = vsixFor(platform);
    const program = `${COMPILER}/${programName(platform)}`;
    const read = (file: string) => String(unzip("-p", vsix, file));

    it("is under 16 MB, and names its platform", () => {
      assert.ok(statSync(vsix).size < 16_000_000);
      assert.ok(read("extension.vsixmanifest").includes(`TargetPlatform="${platform}"`));
    });

    it("is the universal one and a compiler, with its declarations, licence and notice", () => {
      const files = filesIn(vsix);
      assert.deepEqual(
        files.filter((file) => !file.startsWith(`${COMPILER}/`)),
        filesIn(UNIVERSAL_VSIX),
      );
      for (const file of ["lib.es5.d.ts", "lib.dom.d.ts", "LICENSE", "NOTICE.txt"]) {
        assert.ok(files.includes(`${COMPILER}/${file}`), file);
      }
      assert.doesNotMatch(read("extension/package.json"), /"(optionalD|d)ependencies"/);
    });

    it("has an executable program for that system and processor", () => {
      const [os, processor] = platform.split("-");
      assert.equal(modeOf(vsix, program), "-rwxr-xr-x");
      assert.equal(PROCESSOR_OF[os!]!(unzip("-p", vsix, program)), processor);
    });

    if (platform !== THIS_PLATFORM) return;

    it("finds a fix safe by a type from another file", async () => {
      const unpacked = new TemporaryFolder();
      unzip("-q", vsix, "-d", unpacked.root);
      await withShippedServer(unpacked, new TemporaryFolder(TYPED_PROJECT), async (server) => {
        const [finding] = await server.open("typed/outward.ts", "typescript");
        assert.equal(finding?.code, "each-cons");
        assert.equal(await server.countFixes(), 2);
        assert.deepEqual(server.shown, []);
      });
    });
  });
}
