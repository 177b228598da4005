import fs from "node:fs";
import path from "node:path";
import { hasPastedHead } from "../engine/adopt.ts";
import { helperModuleSource } from "../engine/index.ts";
import { CONFIGURATION_FILE } from "../project/configuration/configuration.ts";
import { pathBelow } from "../project/files/directories.ts";
import { describeError, FileError } from "../project/files/errors.ts";
import { exists, namesakeOf, sourceFor, writeNewModule } from "../project/helper-modules/create.ts";
import { placeHelperModule } from "../project/helper-modules/placement.ts";
import {
  missingModuleIn,
  plannedModuleFor,
  withImportedHelpers,
} from "../project/linting/helpers.ts";
import { Project } from "../project/project.ts";
import { isFile, readSource, writeSource } from "../project/files/source-file.ts";
import { findFiles } from "../project/search/find-files.ts";
import { skipByText } from "../project/search/skip-reasons.ts";
import { ExitStatus } from "./exit-status.ts";
import { displayPath, printable, printWarning } from "./terminal.ts";

interface Plan {
  library: string;
  helpers?: { file: string; source: string };
  /** Where fixes will get their functions from. */
  outcome: string;
}

export function runInit(): ExitStatus {
  const root = process.cwd();
  const project = new Project({ root });
  const file = path.join(root, CONFIGURATION_FILE);
  if (exists(file)) throw new FileError(file, "already exists, so nothing was written");
  const inherited = project.configurationFor(file).file;
  if (inherited && path.dirname(inherited) === root) {
    throw new FileError(inherited, 'already has a "loopless" key, so nothing was written');
  }

  const { library, helpers, outcome } = plan(project, root);
  const files = [...(helpers ? [helpers] : []), { file, source: configuration(library) }];
  createAll(files);
  const moved = moveHelpers(new Project({ root }));
  if (inherited) printWarning(`${inherited} no longer applies here: configurations are not merged`);
  const lines = [
    ...files.map((created) => `Created ${displayPath(created.file)}`),
    ...moved,
    outcome,
    'Run "loopless" to see the findings, and "loopless --fix" to rewrite them.',
  ];
  process.stdout.write(`${lines.map(printable).join("\n")}\n`);
  return ExitStatus.clean;
}

function plan(project: Project, root: string): Plan {
  const manifest = project.manifestIn(root);
  const atRoot = project.surroundingsOf(path.join(root, "index.js"), "auto");
  const dependencies = atRoot.dependencies.filter((name) => atRoot.versions?.[name]);
  if (dependencies.length > 0) {
    return { library: "auto", outcome: `Fixes will import from ${dependencies.join(" or ")}.` };
  }
  const hasWorkspaces = isFile(path.join(root, "package.json")) && "workspaces" in manifest;
  if (hasWorkspaces || isFile(path.join(root, "pnpm-workspace.yaml"))) {
    // One module at the root would have every package import from outside itself.
    return {
      library: "auto",
      outcome:
        "Each package uses its own library, or gets a helper module when a fix first needs one.",
    };
  }
  const { file, language } = placeHelperModule(project, root);
  const surroundings = project.surroundingsOf(file, "auto");
  if (surroundings.compiler?.needsImportEquals) {
    // Under these settings `export function` does not compile.
    return { library: "auto", outcome: "Fixes will add a helper to each file that needs one." };
  }
  const relative = (entry: string): string => `./${pathBelow(root, entry)}`;
  const taken = namesakeOf(file);
  if (taken) {
    const advice = `if it holds the helpers, put { "library": "${relative(taken)}" } in ${CONFIGURATION_FILE}`;
    throw new FileError(taken, `already exists, so nothing was written; ${advice}`);
  }
  return {
    library: relative(file),
    helpers: { file, source: sourceFor(project, file, helperModuleSource(language, surroundings)) },
    outcome: `Fixes will import from ${displayPath(file)}. Commit both files.`,
  };
}

function configuration(library: string): string {
  return `{
  // Where fixes get minBy, chunk and the rest: auto, inline, a package, or a module's path.
  "library": ${JSON.stringify(library)},
  // Where a helper goes that no library has: "module", one for each package, or "file".
  "helpers": "module",
  // Levels by rule, such as "zip": "off". "loopless explain" lists the rules.
  "rules": {},
  // Caveats that count as safe, such as "ties".
  "accept": [],
  // Files to skip, as in .gitignore.
  "ignore": []
}
`;
}

/** Lets the helpers that earlier fixes pasted give way to imports, and says what it did. */
function moveHelpers(project: Project): string[] {
  const lines: string[] = [];
  for (const { kind, path: file } of [...findFiles(project, [project.options.root])]) {
    try {
      const source = kind === "file" ? readSource(file) : undefined;
      if (!source || !hasPastedHead(source.text) || skipByText(source.text)) continue;
      const toCreate = plannedModuleFor(project, file);
      const options = project.optionsFor(file, source.text, toCreate);
      const text = withImportedHelpers(source.text, options);
      if (text === source.text) continue;
      const created = missingModuleIn(text, options, toCreate);
      if (created) writeNewModule(created);
      writeSource(source, text);
      if (created) lines.push(`Created ${displayPath(created.path)}`);
      lines.push(`Moved the helpers out of ${displayPath(file)}`);
    } catch (error) {
      printWarning(
        error instanceof FileError
          ? `${displayPath(error.path)}: ${error.reason}`
          : describeError(error),
      );
    }
  }
  return lines;
}

/** All or none, and never over an existing file. */
function createAll(files: readonly { file: string; source: string }[]): void {
  const created: string[] = [];
  for (const { file, source } of files) {
    try {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.closeSync(fs.openSync(file, "wx"));
      created.push(file);
      fs.writeFileSync(file, source);
    } catch (error) {
      for (const own of created) fs.rmSync(own, { force: true });
      throw new FileError(file, `cannot be written: ${describeError(error)}`);
    }
  }
}
