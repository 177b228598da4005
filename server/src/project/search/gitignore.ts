import fs from "node:fs";
import path from "node:path";
import ignore, { type Ignore } from "ignore";
import { pathBelow } from "../files/directories.ts";
import { readTextIfPresent } from "../files/source-file.ts";

interface Layer {
  directory: string;
  matcher: Ignore;
}

const createMatcher = (): Ignore => ignore({ ignorecase: false, allowRelativePaths: true });

/** The .gitignore files that apply to the entries of one directory. */
export class GitIgnore {
  static readonly NONE = new GitIgnore([]);

  /** Innermost first, which is their order of precedence. */
  private constructor(private readonly layers: readonly Layer[]) {}

  /**
   * The rules for a subdirectory. A hidden one is entered only when it was asked for by name, so
   * it starts afresh, as a repository does. @throws FileError
   */
  enter(directory: string): GitIgnore {
    const startsAfresh =
      this.fileThatHides(directory, true) || fs.existsSync(path.join(directory, ".git"));
    const outer = startsAfresh ? [] : this.layers.map((layer) => admitting(layer, directory));
    const rules = readTextIfPresent(path.join(directory, ".gitignore"));
    if (rules === undefined) return new GitIgnore(outer);
    return new GitIgnore([{ directory, matcher: createMatcher().add(rules) }, ...outer]);
  }

  fileThatHides(entry: string, isDirectory: boolean): string | undefined {
    for (const { directory, matcher } of this.layers) {
      const relative = `${pathBelow(directory, entry)}${isDirectory ? "/" : ""}`;
      const { ignored, unignored } = matcher.test(relative);
      if (ignored) return path.join(directory, ".gitignore");
      if (unignored) return undefined;
    }
    return undefined;
  }
}

/** Once an inner file has taken a directory back with `!`, an outer rule no longer hides its contents. */
function admitting(layer: Layer, directory: string): Layer {
  const relative = `${pathBelow(layer.directory, directory)}/`;
  if (!layer.matcher.ignores(relative)) return layer;
  const exception = `!/${relative.replace(/[\\*?[\]]/g, "\\$&")}`;
  return { ...layer, matcher: createMatcher().add(layer.matcher).add(exception) };
}
