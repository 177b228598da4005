/** The ignore files that git reads for a whole repository, besides each .gitignore. */

import os from "node:os";
import path from "node:path";
import { gitLine } from "../changes/git.ts";
import { readEvidence } from "../files/source-file.ts";

const GIT_TIMEOUT_MS = 2000;

/** In their order of precedence. They need not exist. */
export function excludeFilesOf(repository: string): string[] {
  return [path.join(commonFolderOf(repository), "info", "exclude"), personalFileFor(repository)];
}

/** In a worktree or a submodule, .git is a file that names the folder. Worktrees share one more. */
function commonFolderOf(repository: string): string {
  const dotGit = path.join(repository, ".git");
  const named = /^gitdir: (.+)/.exec(readEvidence(dotGit) ?? "")?.[1];
  const own = named ? path.resolve(repository, named.trim()) : dotGit;
  return path.resolve(own, readEvidence(path.join(own, "commondir"))?.trim() ?? ".");
}

/** Only git knows all the places of its configuration, with their conditional includes. */
function personalFileFor(repository: string): string {
  const named = gitLine(
    repository,
    ["config", "--path", "--get", "core.excludesFile"],
    GIT_TIMEOUT_MS,
  );
  if (named !== undefined) return path.resolve(repository, named);
  const folder = process.env.XDG_CONFIG_HOME || path.join(os.homedir(), ".config");
  return path.join(folder, "git", "ignore");
}
