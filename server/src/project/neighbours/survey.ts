/** One look through a package's sources: which of them may hold helpers, and what they import. */
import fs from "node:fs";
import path from "node:path";
import { isComponent } from "../../engine/components/frameworks.ts";
import { libraryOf } from "../../engine/libraries/imports.ts";
import { mayHaveOwnFunctions } from "../../engine/own-functions.ts";
import type { DirectoryLookup } from "../files/directories.ts";
import { readEvidence } from "../files/source-file.ts";
import { GitIgnore } from "../search/gitignore.ts";
import { skipByName, skipByText, skipInSearch } from "../search/skip-reasons.ts";

export interface ImportLine {
  file: string;
  module: string;
  /** What stands between `import` and `from`, or before `= require`. */
  clause: string;
  isRequire: boolean;
}

export interface Survey {
  helperFiles: string[];
  imports: ImportLine[];
  /** Those of them that name a library. */
  libraryImports: ImportLine[];
}

/** A larger package is sampled, apart from the files whose path suggests helpers. */
const MOST_READ = 250;
const MOST_LISTED = 6000;
const SUGGESTS_HELPERS =
  /util|helper|common|shared|array|list|collection|iter|math|misc|chunk|batch|loopless|\b(lib|fns?|tools?|functions?)\b/i;
const IMPORT =
  /^(?:import\s+(?!type\b)([^'";]+?)\s+from\s*|(?:const|let|var)\s+([^=;'"()]+?)\s*=\s*require\()["']([^"'\n]+)["']/gm;
const LONGEST_HEAD = 6000;

export function surveyOf(root: string, gitIgnoreIn: DirectoryLookup<GitIgnore>): Survey {
  const files = sourcesIn(root, gitIgnoreIn);
  const step = Math.ceil(files.length / MOST_READ);
  const likely = new Set(
    files.filter((file) => SUGGESTS_HELPERS.test(file.slice(root.length))).slice(0, MOST_READ),
  );
  const survey: Omit<Survey, "libraryImports"> = { helperFiles: [], imports: [] };
  for (const file of files.filter((one, at) => at % step === 0 || likely.has(one))) {
    const text = readEvidence(file) ?? "";
    if (!isComponent(file) && mayHaveOwnFunctions(text) && !skipByText(text))
      survey.helperFiles.push(file);
    for (const [, imported, required, module] of text.slice(0, LONGEST_HEAD).matchAll(IMPORT))
      survey.imports.push({
        file,
        module: copyOf(module!),
        clause: copyOf((imported ?? required)!),
        isRequire: !imported,
      });
  }
  return { ...survey, libraryImports: survey.imports.filter(({ module }) => libraryOf(module)) };
}

/** A part of a text would keep all of it in memory. */
const copyOf = (part: string): string => ` ${part}`.slice(1);

/** Shallow files come first, and packages within this one are left out. */
function sourcesIn(root: string, gitIgnoreIn: DirectoryLookup<GitIgnore>): string[] {
  const files: string[] = [];
  const directories = [root];
  for (const directory of directories) {
    if (files.length + directories.length > MOST_LISTED) break;
    const entries = entriesIn(directory);
    if (directory !== root && entries.some(({ name }) => name === "package.json")) continue;
    for (const entry of entries) {
      const isDirectory = entry.isDirectory();
      if (
        entry.name.startsWith(".") ||
        !(isDirectory || (entry.isFile() && !skipByName(entry.name)))
      )
        continue;
      const child = directory + path.sep + entry.name;
      if (!skipInSearch(child, isDirectory, gitIgnoreIn(directory)))
        (isDirectory ? directories : files).push(child);
    }
  }
  return files;
}

function entriesIn(directory: string): fs.Dirent[] {
  try {
    return fs
      .readdirSync(directory, { withFileTypes: true })
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}
