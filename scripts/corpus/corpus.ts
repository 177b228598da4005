import { cpSync, mkdirSync, readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { freshFolder, install } from "./install.ts";
import { DEVELOPMENT_DEPENDENCIES, PACKAGES, type CorpusPackage } from "./packages.ts";

const CODE_FILE = /\.([cm]?[jt]s|[jt]sx)$/;
const DECLARATION_FILE = /\.d\.[cm]?ts$/;

/** Returns the node_modules folder that holds the packages and all that they need. */
export function installPackages(): string {
  const versions = Object.fromEntries(PACKAGES.map(({ name, version }) => [name, version]));
  return join(install("packages", { ...versions, ...DEVELOPMENT_DEPENDENCIES }), "node_modules");
}

/** An empty folder under .cache that linters take for a repository, so our .gitignore is not read. */
export function freshRepository(...path: string[]): string {
  const folder = freshFolder(...path);
  mkdirSync(join(folder, ".git"));
  return folder;
}

/** Copies the sources, without libs/ and declaration files, and each package.json. */
export function copyCorpus(destination: string, packages: CorpusPackage[] = PACKAGES): void {
  const modules = installPackages();
  const filter = (path: string) => basename(path) !== "libs" && !DECLARATION_FILE.test(path);
  for (const { name, folder, sources } of packages) {
    for (const part of ["package.json", ...sources]) {
      const options = { recursive: true, filter };
      cpSync(join(modules, name, part), join(destination, folder, part), options);
    }
  }
}

/** Sorted paths, relative to the folder. */
export function codeFilesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && CODE_FILE.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name).slice(folder.length + 1))
    .sort();
}

export function countLines(file: string): number {
  return readFileSync(file, "utf8").split("\n").length - 1;
}

/** Such as "4,482 files, 975,000 lines". */
export function describeSize(folder: string): string {
  const files = codeFilesIn(folder);
  const lines = files.reduce((total, file) => total + countLines(join(folder, file)), 0);
  return `${files.length.toLocaleString("en")} files, ${lines.toLocaleString("en")} lines`;
}
