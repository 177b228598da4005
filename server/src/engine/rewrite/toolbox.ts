/** Makes library functions and inline helpers available in one file. */
import { decline } from "../decline.ts";
import { HELPER_NAMES } from "../libraries/helpers.ts";
import { importsOf, libraryOf, type Import, type Imports } from "../libraries/imports.ts";
import { helperToPaste, isPastedHelper } from "../libraries/pasted.ts";
import type { Spelling } from "../libraries/spelling.ts";
import type { Node } from "../syntax/ast.ts";
import { functionBehind } from "../syntax/effects.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import type { Edit, Options } from "../types.ts";
import { importStatements, specifierOf, type Imported } from "./import-statements.ts";
import { restyle, styleOf } from "./style.ts";

/** A function as this file can call it. */
export interface Tool extends Imported {
  /** The file has to import or define it. */
  isNew: boolean;
  /** The file has a function of its own with this name, which may behave in any way. */
  clashes: boolean;
}

const SECOND_NAMES: Record<string, string[]> = {
  chunk: ["chunked", "chunksOf"],
  zip: ["zipped", "zipLists"],
  partition: ["partitioned"],
};

export class Toolbox {
  private readonly imports: Imports;
  private readonly tools = new Map<string, Tool>();

  constructor(
    private readonly file: SourceFile,
    private readonly options: Options,
  ) {
    this.imports = file.once(importsOf);
  }

  toolFor(wanted: Spelling, site: Node): Tool {
    const spelling = this.fromHelperModule(wanted);
    const key = `${spelling.from ?? ""}:${spelling.name}`;
    let tool = this.tools.get(key);
    if (!tool) this.tools.set(key, (tool = this.existing(spelling) ?? this.add(spelling)));
    const seen = this.file.scopes.lookUp(tool.callee.split(".")[0]!, site);
    if (seen && seen.scope !== this.file.program) decline(`${tool.callee} is shadowed`);
    return tool;
  }

  private fromHelperModule(spelling: Spelling): Spelling {
    const { helperModule } = this.options;
    if (
      spelling.from ||
      !helperModule?.exports.includes(spelling.name) ||
      this.definedAs(spelling.name)
    )
      return spelling;
    const stem = (specifier: string): string => specifier.replace(/\.[cm]?[jt]sx?$/, "");
    const written = this.imports.all.find(
      ({ module }) => stem(module) === stem(helperModule.specifier),
    );
    return { ...spelling, from: written?.module ?? helperModule.specifier };
  }

  private existing(spelling: Spelling): Tool | undefined {
    const callee = spelling.from
      ? this.importedAs(spelling.from, spelling.name)
      : this.definedAs(spelling.name);
    return callee ? { spelling, callee, isNew: false, clashes: false } : undefined;
  }

  private importedAs(from: string, name: string): string | undefined {
    for (const { module, named, whole } of this.imports.all) {
      if (whole && module.replace(/\.js$/, "") === `${from}/${name}`) return whole;
      if (
        named.has(name) &&
        (module === from || (from === "es-toolkit" && /^es-toolkit\/(array|math)$/.test(module)))
      )
        return named.get(name);
    }
    const whole = this.imports.all.find((found) => found.module === from && found.whole)?.whole;
    return whole && `${whole}.${name}`;
  }

  /** Finds a helper from an earlier fix, however it has been formatted since. */
  private definedAs(name: string): string | undefined {
    const { file } = this;
    return namesFor(name).find((local) => {
      const binding = file.scopes.lookUp(local, file.program);
      return binding?.kind === "function" && isPastedHelper(file, name, binding.declaration);
    });
  }

  /** The name is one that no scope of the file uses, so that every fix in it agrees. */
  private add(spelling: Spelling): Tool {
    const { file } = this;
    const isTaken = (name: string): boolean =>
      file.scopes.variablesNamed(name, file.program).length > 0 ||
      [...this.tools.values()].some(({ callee }) => callee === name);
    const callee =
      namesFor(spelling.name).find((name) => !isTaken(name)) ??
      decline(`${spelling.name} is shadowed`);
    const holder = file.scopes.lookUp(spelling.name, file.program);
    const isOurs =
      (HELPER_NAMES.some((name) => name === spelling.name) &&
        this.definedAs(spelling.name) === spelling.name) ||
      this.imports.all.some(
        ({ module, named, whole }) =>
          libraryOf(module) &&
          (whole === spelling.name || [...named.values()].includes(spelling.name)),
      );
    const clashes =
      !!holder && !isOurs && (holder.kind === "import" || !!functionBehind(file, holder.id));
    return { spelling, callee, isNew: true, clashes };
  }

  /** The edits that import or define those of the tools that are new. */
  provide(tools: Iterable<Tool>): Edit[] {
    const needed = [...new Set(tools)]
      .filter(({ isNew }) => isNew)
      .sort((a, b) => a.callee.localeCompare(b.callee));
    const helpers = needed.filter(({ spelling }) => !spelling.from);
    const edits: Edit[] = [];
    const statements: string[] = [];
    for (const from of new Set(needed.flatMap(({ spelling }) => spelling.from ?? []))) {
      const wanted = needed.filter(({ spelling }) => spelling.from === from);
      const host = this.imports.all.find(
        ({ module, specifiers }) => module === from && specifiers.length > 0,
      );
      if (host) edits.push(...wanted.map((tool) => this.merge(host, tool)));
      else statements.push(...importStatements(this.file, this.options, from, wanted));
    }
    if (statements.length > 0) edits.push(this.insertAtTop(statements));
    if (helpers.length > 0) edits.push(this.appendHelpers(helpers));
    return edits;
  }

  private merge({ specifiers, statement }: Import, tool: Tool): Edit {
    const { file } = this;
    const text = specifierOf(tool, statement.type === "ImportDeclaration");
    const [first] = specifiers;
    const isListed = file.lineStart(first!.start) !== file.lineStart(statement.start);
    const gap = isListed ? file.once(styleOf).lineEnd + file.indentationAt(first!.start) : " ";
    const next = specifiers.find((specifier) => file.textOf(specifier).localeCompare(text) > 0);
    const at = next?.start ?? specifiers.at(-1)!.end;
    return { start: at, end: at, text: next ? `${text},${gap}` : `,${gap}${text}` };
  }

  private insertAtTop(statements: string[]): Edit {
    const { file } = this;
    const style = file.once(styleOf);
    const { lineEnd } = style;
    const text = restyle(statements.join("\n"), style);
    const directive = file.program.body.findLast(
      (node) => node.type === "ExpressionStatement" && typeof node.directive === "string",
    );
    const anchor = this.imports.last ?? directive;
    if (anchor) {
      const rest = file.text.slice(anchor.end, file.lineEnd(anchor.end));
      const at = /^\s*(\/\/.*)?$/.test(rest) ? anchor.end + rest.length : anchor.end;
      const tail = at === anchor.end && rest !== "" ? lineEnd : "";
      return {
        start: at,
        end: at,
        text: lineEnd.repeat(anchor === directive ? 2 : 1) + text + tail,
      };
    }
    const at = this.startOfCode();
    return { start: at, end: at, text: text + lineEnd + lineEnd };
  }

  /** Below a shebang and the file's header, but above a comment on the first statement. */
  private startOfCode(): number {
    const { file } = this;
    let at = file.program.body[0]!.start;
    for (let comment = file.commentBefore(at); comment; comment = file.commentBefore(at)) {
      const isHeader =
        /^[/!]|licen[cs]e|copyright|@(flow|jsx|file|module|ts-(no)?check)|(eslint|loopless)-disable(?!-)/i.test(
          comment.value,
        );
      if (
        isHeader ||
        file.text.startsWith("#!", comment.start) ||
        /\n\s*\n/.test(file.text.slice(comment.end, at))
      )
        break;
      at = comment.start;
    }
    return at;
  }

  private appendHelpers(helpers: Tool[]): Edit {
    const { file } = this;
    const style = file.once(styleOf);
    const sources = helpers.map(({ spelling: { name }, callee }) =>
      helperToPaste(file, this.options, name).replaceAll(
        new RegExp(`^function ${name}\\b`, "gm"),
        `function ${callee}`,
      ),
    );
    const map = file.comments.at(-1);
    const end = map && map.value.startsWith("# sourceMappingURL") ? map.start : file.text.length;
    const at = file.text.slice(0, end).trimEnd().length;
    return {
      start: at,
      end: at,
      text: restyle(sources.map((source) => `\n\n${source}`).join(""), style),
    };
  }
}

function namesFor(name: string): string[] {
  return [
    name,
    ...(SECOND_NAMES[name] ?? [/By$/.test(name) ? `${name}Key` : `${name}Of`]),
    `${name}Items`,
  ];
}
