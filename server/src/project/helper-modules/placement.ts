/** Where a new helper module goes, and in which language, judging by the project's own files. */
import fs from "node:fs";
import path from "node:path";
import { isComponent } from "../../engine/index.ts";
import { pathBelow } from "../files/directories.ts";
import { findFiles } from "../search/find-files.ts";
import type { Project } from "../project.ts";
import { readSource } from "../files/source-file.ts";
import { isTypeScript, type Tsconfig } from "../surroundings/tsconfig.ts";

export interface Placement {
  file: string;
  language: "typescript" | "esm" | "commonjs";
}

const NAME = "loopless";
const SOURCE_FOLDERS = ["src", "source", "lib"];
const SAMPLE_SIZE = 200;

/** @throws FileError */
export function placeHelperModule(project: Project, root: string): Placement {
  const tsconfig = project.tsconfigIn(root);
  const folder = sourceFolder(project, root, tsconfig);
  const at = (extension: string): string => path.join(folder, NAME + extension);
  const sources = sampleOf(project, folder);
  const sample = sources.filter((file) => !isComponent(file));
  const scripts = sample.filter((file) => !isTypeScript(file));
  const mostly = (files: string[], test: (file: string) => boolean): boolean =>
    files.filter(test).length > files.length / 2;

  const compilesTypeScript = tsconfig && (sample.length === 0 || sample.some(isTypeScript));
  if (compilesTypeScript || mostly(sample, isTypeScript)) {
    const isMts = mostly(sample, (file) => file.endsWith(".mts"));
    const isCts = mostly(sample, (file) => file.endsWith(".cts"));
    return { file: at(isMts ? ".mts" : isCts ? ".cts" : ".ts"), language: "typescript" };
  }
  if (mostly(scripts, (file) => file.endsWith(".mjs")))
    return { file: at(".mjs"), language: "esm" };
  if (mostly(scripts, (file) => file.endsWith(".cjs"))) {
    return { file: at(".cjs"), language: "commonjs" };
  }
  // A bundled application uses `import` whatever its package.json says.
  const isEsm =
    project.manifestIn(root).type === "module" ||
    sources.some(isComponent) ||
    mostly(scripts, (file) => /^(?:import|export)\s/m.test(readSource(file).text));
  return { file: at(".js"), language: isEsm ? "esm" : "commonjs" };
}

function sourceFolder(project: Project, root: string, tsconfig: Tsconfig | undefined): string {
  const base = tsconfig ? path.dirname(tsconfig.path) : root;
  const { include = [], files = [], compilerOptions: { rootDir } = {} } = tsconfig?.config ?? {};
  const declared = [
    ...include.map((pattern) => pattern.replace(/(?:^|\/)[^/]*[*?].*/, "")),
    ...files.map((file) => path.dirname(file)),
    ...(rootDir ? [rootDir] : []),
  ].map((folder) => path.resolve(base, folder));
  const isWithin = (outer: string, folder: string): boolean =>
    outer === folder || pathBelow(outer, folder) !== undefined;
  const probe = (folder: string): string => path.join(folder, `${NAME}.ts`);
  const candidates = [...SOURCE_FOLDERS.map((name) => path.join(root, name)), ...declared, root]
    .filter((folder) => isWithin(root, folder) && !project.whySkipped(probe(folder)))
    .filter((folder) => !rootDir || isWithin(path.resolve(base, rootDir), folder))
    .filter((folder) => {
      const stats = fs.statSync(folder, { throwIfNoEntry: false });
      return stats ? stats.isDirectory() : declared.includes(folder) && !path.extname(folder);
    });
  return candidates.find((folder) => tsconfig?.includes(probe(folder))) ?? candidates[0] ?? root;
}

function sampleOf(project: Project, folder: string): string[] {
  const files: string[] = [];
  for (const found of findFiles(project, [folder])) {
    // A tool's configuration is often in another module system than the code.
    if (found.kind === "file" && !/\.config\.\w+$/.test(found.path)) files.push(found.path);
    if (files.length === SAMPLE_SIZE) break;
  }
  return files;
}
