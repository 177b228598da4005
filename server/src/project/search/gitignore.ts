import fs from "node:fs";
import path from "node:path";
import ignore, { type Ignore } from "ignore";
import { pathBelow } from "../files/directories.ts";
import { readEvidence, readTextIfPresent } from "../files/source-file.ts";
import { excludeFilesOf } from "./git-excludes.ts";

interface Layer {
  /** The file that holds the rules, and the directory that they start from. */
  file: string;
  directory: string;
  matcher: Ignore;
}

const createMatcher = (): Ignore => ignore({ ignorecase: false, allowRelativePaths: true });

/** git's ignore files that apply to the entries of one directory. */
export class GitIgnore {
  static readonly NONE = new GitIgnore([]);

  /** Innermost first, which is their order of precedence. */
  private constructor(private readonly layers: readonly Layer[]) {}

  /**
   * The rules for a subdirectory. A hidden one is entered only when it was asked for by name, so
   * it starts afresh, as a repository does. @throws FileError
   */
  enter(directory: string): GitIgnore {
    const file = path.join(directory, ".gitignore");
    const own = layersOf(file, readTextIfPresent(file), directory);
    return new GitIgnore([...own, ...this.layersAround(directory)]);
  }

  private layersAround(directory: string): Layer[] {
    if (fs.existsSync(path.join(directory, ".git")))
      return excludeFilesOf(directory).flatMap((file) =>
        layersOf(file, readEvidence(file), directory),
      );
    if (this.fileThatHides(directory, true)) return [];
    return this.layers.map((layer) => admitting(layer, directory));
  }

  fileThatHides(entry: string, isDirectory: boolean): string | undefined {
    for (const { file, directory, matcher } of this.layers) {
      const relative = `${pathBelow(directory, entry)}${isDirectory ? "/" : ""}`;
      const { ignored, unignored } = matcher.test(relative);
      if (ignored) return file;
      if (unignored) return undefined;
    }
    return undefined;
  }
}

function layersOf(file: string, rules: string | undefined, directory: string): Layer[] {
  return rules === undefined ? [] : [{ file, directory, matcher: createMatcher().add(rules) }];
}

/** Once an inner file has taken a directory back with `!`, an outer rule no longer hides its contents. */
function admitting(layer: Layer, directory: string): Layer {
  const relative = `${pathBelow(layer.directory, directory)}/`;
  if (!layer.matcher.ignores(relative)) return layer;
  const exception = `!/${relative.replace(/[\\*?[\]]/g, "\\$&")}`;
  return { ...layer, matcher: createMatcher().add(layer.matcher).add(exception) };
}
