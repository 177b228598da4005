import fs from "node:fs";
import os from "node:os";
import path from "node:path";

/** By relative path. An object is written as JSON. */
export type Files = Record<string, string | Buffer | object>;

const base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "loopless-test-")));
process.on("exit", () => fs.rmSync(base, { recursive: true, force: true }));

/** A repository of its own, with a package.json, so that little above it can affect a test. */
export class TemporaryFolder {
  readonly root = fs.mkdtempSync(path.join(base, "project-"));

  constructor(files: Files = {}) {
    this.write({ ".git/HEAD": "", "package.json": { type: "module" }, ...files });
  }

  path(name: string): string {
    return path.join(this.root, name);
  }

  relative(file: string): string {
    return path.relative(this.root, file).replaceAll(path.sep, "/");
  }

  write(files: Files): void {
    for (const [name, content] of Object.entries(files)) {
      const isRaw = typeof content === "string" || Buffer.isBuffer(content);
      fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), isRaw ? content : JSON.stringify(content));
    }
  }

  read(name: string): string {
    return fs.readFileSync(this.path(name), "utf8");
  }

  link(name: string, target: string): void {
    fs.symlinkSync(target, this.path(name));
  }
}
