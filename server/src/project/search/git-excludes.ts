/** The ignore files that git reads for a whole repository, besides each .gitignore. */
import { spawnSync } from "node:child_process";
import os from "node:os";
import path from "node:path";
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
  const { status, stdout } = spawnSync(
    "git",
    ["-C", repository, "config", "--path", "--get", "core.excludesFile"],
    // Windows looks for a program in the working directory first, which must not be the project.
    {
      cwd: path.dirname(process.execPath),
      encoding: "utf8",
      timeout: GIT_TIMEOUT_MS,
      windowsHide: true,
    },
  );
  if (status === 0) return path.resolve(repository, stdout.trimEnd());
  const folder = process.env.XDG_CONFIG_HOME || path.join(os.homedir(), ".config");
  return path.join(folder, "git", "ignore");
}
