import { execFileSync } from "node:child_process";
import path from "node:path";
import { after } from "mocha";
import type { Edit } from "../../server/src/engine/index.ts";
import { lintFile, type LintRequest } from "../../server/src/project/linting/lint-file.ts";
import { Project } from "../../server/src/project/project.ts";
import { createTypeChecker } from "../../server/src/project/types/checker.ts";
import { COMMAND } from "../cli/command.ts";
import { TemporaryFolder, type Files } from "../support/temporary-folder.ts";

export const BUNDLES = path.dirname(COMMAND);

export const STRICT = {
  strict: true,
  noEmit: true,
  target: "es2022",
  module: "preserve",
  types: [],
};

/** `club.members` is only known to be an array through the import. */
export const CLUB = "export interface Club { members: { joined: number }[] }\n";
export const GAPS = `import type { Club } from "./club";
export function gaps(club: Club) {
  const days: number[] = [];
  for (let i = 1; i < club.members.length; i++) {
    days.push(club.members[i].joined - club.members[i - 1].joined);
  }
  return days;
}
`;

/** The rewrite's type is narrower than the annotation that the next line relies on. */
export const BREAKS = `export function table(rows: { id: string; n: number }[]) {
  const byId = rows.reduce((all, row) => ({ ...all, [row.id]: row.n }), {});
  const none: Record<string, never> = byId;
  return none;
}
`;

const checker = createTypeChecker({ bundles: BUNDLES });
after(() => checker.close());

/** Lints one file of a new project, with the real compiler. */
export function lintTyped(files: Files, name: string, request: LintRequest = {}) {
  const folder = new TemporaryFolder(files);
  const result = lintFile(new Project({ root: folder.root }), folder.path(name), request, checker);
  const summary = result.findings.map(({ rule, caveats }) =>
    [rule, ...caveats.map(({ id }) => id)].join(" "),
  );
  return { ...result, summary, folder, code: folder.read(name) };
}

/** What the net makes of edits to a.ts. */
export function errorAddedBy(files: Files, code: string, edits: Edit[]) {
  const folder = new TemporaryFolder({ ...files, "a.ts": code });
  const project = new Project({ root: folder.root });
  return checker.withTypes(project, folder.path("a.ts"), true, (types) =>
    types.errorAddedBy(code, edits),
  ).result;
}

/** The compilers among a process's descendants. */
export function compilersBelow(pid: number): number[] {
  const rows = execFileSync("ps", ["-A", "-o", "pid=,ppid=,stat=,args="], { encoding: "utf8" })
    .split("\n")
    .map((row) => row.trim().split(/\s+/));
  const below = (parent: string): string[][] =>
    rows.filter((row) => row[1] === parent).flatMap((row) => [row, ...below(row[0])]);
  return below(String(pid))
    .filter((row) => row.includes("--api") && !row[2].startsWith("Z"))
    .map(([id]) => Number(id));
}

export function isRunning(pid: number): boolean {
  try {
    return !execFileSync("ps", ["-o", "stat=", "-p", String(pid)], { encoding: "utf8" }).includes(
      "Z",
    );
  } catch {
    return false;
  }
}

export async function until(condition: () => unknown): Promise<void> {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 20));
}
