/** Needs `npm run package` first, and `unzip`. */
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { before, describe, it } from "mocha";
import * as lsp from "vscode-languageserver/node";
import { VSIX } from "../../scripts/package/artifacts.ts";
import { TemporaryFolder } from "../support/temporary-folder.ts";
import { assertLicencesMatchBundles } from "./licences.ts";
import { brokenLinksIn } from "./links.ts";

const LOOP = "const nearest = stops.reduce((a, b) => (b.distance < a.distance ? b : a));";

describe("the .vsix", () => {
  const unpacked = new TemporaryFolder();
  const read = (file: string) => unpacked.read(`extension/${file}`);

  before(() => execFileSync("unzip", ["-q", VSIX, "-d", unpacked.root]));

  it("is under 5 MB", () => {
    assert.ok(statSync(VSIX).size < 5_000_000);
  });

  it("is for every platform, with no node_modules or native addon", () => {
    const files = readdirSync(unpacked.path("extension"), { recursive: true, encoding: "utf8" });
    assert.deepEqual(
      files.filter((file) => /node_modules|\.node$/.test(file)),
      [],
    );
    assert.doesNotMatch(unpacked.read("extension.vsixmanifest"), /TargetPlatform/);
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

  it("carries the licences of what it bundles, and no others", () => {
    for (const name of ["oxc-parser", "@emnapi/core", "vscode-languageclient"]) {
      const section = new RegExp(
        `^${name} \\S+ \\(MIT\\)\\n[^=]*Permission is hereby granted`,
        "m",
      );
      assert.match(read("third-party-licences.txt"), section);
    }
    assertLicencesMatchBundles(read("third-party-licences.txt"), unpacked.path("extension/dist"));
  });

  it("serves diagnostics in a Node without addons or require(esm), as in an older VS Code", async () => {
    const flags = ["--no-addons", "--no-experimental-require-module"];
    const server = spawn(
      process.execPath,
      [...flags, unpacked.path("extension/dist/server.cjs"), "--stdio"],
      { cwd: unpacked.root, stdio: ["pipe", "pipe", "inherit"] },
    );
    const connection = lsp.createProtocolConnection(server.stdout, server.stdin);
    try {
      const published = new Promise<lsp.PublishDiagnosticsParams>((resolve) => {
        connection.onNotification(lsp.PublishDiagnosticsNotification.type, resolve);
      });
      connection.listen();
      const client = { processId: null, rootUri: null, capabilities: {} };
      await connection.sendRequest(lsp.InitializeRequest.type, client);
      await connection.sendNotification(lsp.InitializedNotification.type, {});
      await connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, {
        textDocument: { uri: "untitled:1", languageId: "javascript", version: 1, text: LOOP },
      });
      assert.deepEqual(
        (await published).diagnostics.map(({ code }) => code),
        ["min-by"],
      );
    } finally {
      connection.dispose();
      server.kill();
    }
  });
});
