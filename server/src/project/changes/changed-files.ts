/** Which files have changed since a commit, committed or not. */
import path from "node:path";
import { pathBelow, realPathOf } from "../files/directories.ts";
import { git, gitLine } from "./git.ts";

/** Where git holds a file's earlier text. */
export interface Earlier {
  repository: string;
  /** `commit:path` */
  object: string;
}

export class ChangedFiles {
  readonly #repository: string;
  readonly #commit: string;
  /** By its path now, the path that a changed file had. */
  readonly #changed = new Map<string, string | undefined>();
  readonly #committed = new Set<string>();
  readonly #submodules: string[] = [];

  /** @throws Error with a sentence for the user. */
  constructor(directory: string, ref: string) {
    this.#repository = repositoryOf(directory);
    this.#commit = baseOf(this.#repository, ref);
    for (const entry of this.#list("ls-tree", "-r", "-z", this.#commit)) {
      const name = entry.slice(entry.indexOf("\t") + 1);
      if (entry.startsWith("160000")) this.#submodules.push(`${name}/`);
      else this.#committed.add(name);
    }
    const fields = this.#list(
      "diff",
      "--name-status",
      "-z",
      "--find-renames",
      "--no-ext-diff",
      "--no-textconv",
      "--ignore-submodules",
      this.#commit,
      "--",
    );
    for (let at = 0; at < fields.length;) {
      const status = fields[at++]!;
      const before = fields[at++]!;
      const now = /^[RC]/.test(status) ? fields[at++]! : before;
      this.#changed.set(now, status === "A" ? undefined : before);
    }
  }

  /** Undefined for a file that is as it was, and no `earlier` for a new one. */
  of(file: string): { earlier?: Earlier } | undefined {
    const name = pathBelow(this.#repository, realPathOf(file));
    if (name === undefined) return {};
    if (this.#submodules.some((folder) => name.startsWith(folder))) return undefined;
    if (!this.#changed.has(name)) return this.#committed.has(name) ? undefined : {};
    const before = this.#changed.get(name);
    return before
      ? { earlier: { repository: this.#repository, object: `${this.#commit}:${before}` } }
      : {};
  }

  #list(...args: string[]): string[] {
    const output = git(this.#repository, args);
    if (!output) throw new Error(`--since: "git ${args[0]}" failed in ${this.#repository}`);
    return output.toString().split("\0").filter(Boolean);
  }
}

function repositoryOf(directory: string): string {
  const root = gitLine(directory, ["rev-parse", "--show-toplevel"]);
  if (root) return realPathOf(path.resolve(root));
  throw new Error(
    git(directory, ["--version"])
      ? `--since needs a git repository, and git finds none that it trusts at ${directory}`
      : "--since needs git, which is not on the PATH",
  );
}

/** What the ref has gained since the two parted is not this branch's change. */
function baseOf(repository: string, ref: string): string {
  const commit = gitLine(repository, [
    "rev-parse",
    "--verify",
    "--quiet",
    "--end-of-options",
    `${ref}^{commit}`,
  ]);
  const base = commit && gitLine(repository, ["merge-base", commit, "HEAD"]);
  if (base) return base;
  const problem = commit
    ? `${ref} shares no commit with HEAD`
    : `there is no commit ${JSON.stringify(ref)}`;
  if (gitLine(repository, ["rev-parse", "--is-shallow-repository"]) === "true")
    throw new Error(
      `--since: ${problem} in this shallow clone; run "git fetch --unshallow", or check out with "fetch-depth: 0"`,
    );
  if (!commit) throw new Error(`--since: ${problem} in ${repository}`);
  return commit;
}
