/** Evidence from other files that a file is a classic script, which shares its globals. */
import fs from "node:fs";
import path from "node:path";
import type { Scripts } from "../../engine/types.ts";
import { cachedByDirectory, parentOf, type DirectoryLookup } from "../files/directories.ts";
import { readSource } from "../files/source-file.ts";

const SERVED_FOLDER = /^(public(_html)?|static|www(root)?|htdocs|webroot|webapp)$/i;
const PAGE_FOLDER = /^(views?|templates?|layouts?|_layouts|_includes|pages|html|demos?)$/i;
const PAGE = /\.(html?|xhtml|php|ejs|erb|hbs|njk|twig|jsp|cshtml|liquid)$|^manifest\.json$/i;
const SCRIPT = /\.[jt]sx?$/i;
const TYPESCRIPT = /(?<!\.d)\.tsx?$/i;
const MODULE_SYNTAX =
  /^(import[\s{"'*]|export\s|module\.exports\b|(const|let|var)\b.*\brequire\()/m;
const GLOBAL =
  /^(?:(?:declare |async )?(?:function[\s*]+|(?:var|let|const|class)\s+)|[ \t]*(?:window|self|globalThis)\.(?=[\w$]+\s*=[^=]))([\w$]+).*/gm;

/** How far up to look from a file that is in no package or repository. */
const MOST_LEVELS = 3;

/** Reads a folder only when a fix in it depends on the answer, and then once. */
export class ScriptFinder {
  readonly #entries = cachedByDirectory(entriesOf);
  readonly #sources = cachedByDirectory((directory) =>
    this.#filesIn(directory, PAGE).flatMap(scriptsLoadedBy),
  );
  readonly #globals = cachedByDirectory((directory) => globalsOf(this.#filesIn(directory, SCRIPT)));

  readonly #typeScripts = cachedByDirectory((directory) =>
    this.#filesIn(directory, TYPESCRIPT).filter((file) => !MODULE_SYNTAX.test(textOf(file))),
  );

  /** The sources of the scripts that pages load, in a folder, those above it, and their folders of pages. */
  readonly #loaded: DirectoryLookup<string[]> = cachedByDirectory((directory) =>
    this.#foldersUpFrom(directory).flatMap((folder) => {
      const holdsPages = (name: string): boolean =>
        PAGE_FOLDER.test(name) || SERVED_FOLDER.test(name);
      const below = this.#entries(folder).filter(holdsPages);
      return [folder, ...below.map((name) => path.join(folder, name))].flatMap(this.#sources);
    }),
  );

  around(file: string): Scripts {
    const directory = path.dirname(file);
    // A page loads what TypeScript compiles to.
    const served = file.replaceAll(path.sep, "/").replace(SCRIPT, ".js");
    return {
      isServed: () =>
        this.#foldersUpFrom(directory).some(
          (folder) => SERVED_FOLDER.test(path.basename(folder)) && !this.#isRoot(folder),
        ) || this.#loaded(directory).some((source) => served.endsWith(source)),
      hasPeers: () =>
        TYPESCRIPT.test(file) && this.#typeScripts(directory).some((other) => other !== file),
      declarationsOf: (name) =>
        (this.#globals(directory).get(name) ?? [])
          .filter((declaration) => declaration.file !== file)
          .map(({ text }) => text),
    };
  }

  #isRoot(directory: string): boolean {
    return this.#entries(directory).some((name) => name === "package.json" || name === ".git");
  }

  #foldersUpFrom(directory: string): string[] {
    const folders: string[] = [];
    for (let at: string | undefined = directory; at !== undefined; at = parentOf(at)) {
      folders.push(at);
      if (this.#isRoot(at)) return folders;
    }
    return folders.slice(0, MOST_LEVELS);
  }

  #filesIn(directory: string, pattern: RegExp): string[] {
    const names = this.#entries(directory).filter((name) => pattern.test(name));
    return names.map((name) => path.join(directory, name));
  }
}

// These files are only evidence, so one that cannot be read shows nothing.
function entriesOf(directory: string): string[] {
  try {
    return fs.readdirSync(directory);
  } catch {
    return [];
  }
}

function textOf(file: string): string {
  try {
    return readSource(file).text;
  } catch {
    return "";
  }
}

/** The end of each script's path, such as `/js/app.js`, since a server may mount its folder anywhere. */
function scriptsLoadedBy(page: string): string[] {
  const text = textOf(page);
  const sources = page.endsWith(".json")
    ? (/"content_scripts"[^]*/.exec(text)?.[0].match(/[^"]+\.js(?=")/g) ?? [])
    : (text.match(/<script\b[^>]*>/gi) ?? [])
        .filter((tag) => !/\btype\s*=\s*["']?module/i.test(tag))
        .flatMap((tag) => /\bsrc\s*=.*?([\w@./-]+\.[jt]sx?)\b/is.exec(tag)?.[1] ?? [])
        .filter((source) => !source.startsWith("//"));
  return sources.map((source) =>
    path.posix
      .normalize(`/${source}`)
      .replace(/^\/(dist|build|out|static|assets)\//, "/")
      .replace(SCRIPT, ".js"),
  );
}

function globalsOf(files: string[]): Map<string, { file: string; text: string }[]> {
  const globals = new Map<string, { file: string; text: string }[]>();
  for (const file of files) {
    const source = textOf(file);
    if (MODULE_SYNTAX.test(source)) continue;
    for (const { 0: line, 1: name, index } of source.matchAll(GLOBAL)) {
      const text = source.slice(source.lastIndexOf("\n", index - 2) + 1, index + line.length);
      const declarations = globals.get(name!) ?? [];
      declarations.push({ file, text });
      globals.set(name!, declarations);
    }
  }
  return globals;
}
