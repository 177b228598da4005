import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { after, before, describe, it } from "mocha";
import { commands, workspace } from "vscode";
import { MIN_BY_LOOP } from "../lsp/samples.ts";
import { fileUri, findingsIn, remove, until, write } from "./editor.ts";

function findingAppears(path: string): Promise<boolean> {
  return until(`a finding in ${path}`, () => findingsIn(fileUri(path)).length > 0);
}

function findingGoes(path: string): Promise<boolean> {
  return until(`no finding in ${path}`, () => findingsIn(fileUri(path)).length === 0);
}

describe("workspace findings in VS Code", () => {
  before(async () => {
    // On Linux, VS Code's watcher misses folders that are made together with their parent.
    const names = ["edited", "old", "configured"];
    for (const name of names) mkdirSync(fileUri(`disk/${name}`).fsPath, { recursive: true });
    for (const name of names) await write(`disk/${name}/a.js`, MIN_BY_LOOP);
    await commands.executeCommand("loopless.lintWorkspace");
  });
  after(() => remove("disk"));

  it("follow unopened files that are created, edited and deleted", async () => {
    await write("disk/edited/b.js", MIN_BY_LOOP);
    await findingAppears("disk/edited/b.js");
    await write("disk/edited/b.js", "");
    await findingGoes("disk/edited/b.js");
    await findingAppears("disk/edited/a.js");
    await remove("disk/edited/a.js");
    await findingGoes("disk/edited/a.js");
  });

  it("follow a folder that is renamed and deleted", async () => {
    await findingAppears("disk/old/a.js");
    await workspace.fs.rename(fileUri("disk/old"), fileUri("disk/new"));
    await findingAppears("disk/new/a.js");
    await findingGoes("disk/old/a.js");
    await remove("disk/new");
    await findingGoes("disk/new/a.js");
  });

  it("follow what another program does in the folders of one mkdir -p", async () => {
    const file = "disk/one/two/three/four/a.js";
    const { fsPath } = fileUri(file);
    mkdirSync(fileUri("disk/one/two/three/four").fsPath, { recursive: true });
    writeFileSync(fsPath, MIN_BY_LOOP);
    await findingAppears(file);
    writeFileSync(fsPath, "");
    await findingGoes(file);
    writeFileSync(fsPath, MIN_BY_LOOP);
    await findingAppears(file);
    rmSync(fsPath);
    await findingGoes(file);
  });

  it("follow a new folder named chart.js", async () => {
    await write("chart.js/a.js", MIN_BY_LOOP);
    await findingAppears("chart.js/a.js");
    await remove("chart.js");
    await findingGoes("chart.js/a.js");
  });

  const off = '{ "rules": { "min-by": "off" } }';
  for (const [path, silencing, neutral] of [
    ["disk/configured/.gitignore", "a.js", ""],
    ["../.looplessrc.json", off, "{}"],
    ["disk/configured/package.json", `{ "loopless": ${off} }`, "{}"],
    ["disk/configured/.looplessrc.json", off, "{}"],
  ] as const) {
    it(`follow ${path}`, async () => {
      await findingAppears("disk/configured/a.js");
      await write(path, silencing);
      await findingGoes("disk/configured/a.js");
      await write(path, neutral);
      await findingAppears("disk/configured/a.js");
      await remove(path);
    });
  }
});
