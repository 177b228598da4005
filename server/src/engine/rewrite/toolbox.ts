/** Makes library functions and inline helpers available in one file. */
import { decline } from "../decline.ts";
import { helperModuleOf } from "../libraries/choice.ts";
import { HELPER_NAMES } from "../libraries/helpers.ts";
import { habitIn, holdsFunctions, importFormOf } from "../libraries/import-forms.ts";
import { importsOf, libraryOf, type Import, type Imports } from "../libraries/imports.ts";
import { helperToPaste, holdsArrayHelpers, isPastedHelper } from "../libraries/pasted.ts";
import type { Spelling } from "../libraries/spelling.ts";
import { isFunction, methodCall, type Node } from "../syntax/ast.ts";
import { functionBehind } from "../syntax/effects.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import type { Edit, HelperModule, Options } from "../types.ts";
import { sortEdits } from "./edits.ts";
import { importStatements, specifierOf, type Imported } from "./import-statements.ts";
import { appendHelpers, insertImports, insertSpecifiers, precedesEveryLoop } from "./placement.ts";
import { outerScriptOf, Reach } from "./reach.ts";
import { tidy } from "./tidy.ts";

/** A function as this file can call it. */
export interface Tool extends Imported {
  /** The file has to import or define it. */
  isNew: boolean;
  /** The file has a function of its own with this name, which may behave in any way. */
  clashes: boolean;
  /** The program, or the body of the function that holds the helper. */
  home: Node;
}

const SECOND_NAMES: Record<string, string[]> = {
  chunk: ["chunked", "chunksOf"],
  zip: ["zipped", "zipLists"],
  partition: ["partitioned"],
};

export class Toolbox {
  private readonly imports: Imports;
  private readonly reach: Reach;
  /** By their home. */
  private readonly tools = new Map<Node, Map<string, Tool>>();

  constructor(
    private readonly file: SourceFile,
    private readonly options: Options,
  ) {
    this.imports = file.once(importsOf);
    this.reach = new Reach(file, options);
  }

  /** Whether a fix at this place may call a library's function. */
  mayImportAt(site: Node): boolean {
    return this.reach.mayImportAt(site);
  }

  toolFor(wanted: Spelling, site: Node): Tool {
    const { file, reach } = this;
    reach.requireAttached(site, wanted.name);
    const spelling = reach.mayImportAt(site) ? this.fromHelperModule(wanted) : wanted;
    const home = spelling.from ? file.program : reach.homeFor(site);
    const tools = this.tools.get(home) ?? new Map<string, Tool>();
    this.tools.set(home, tools);
    const key = `${spelling.from ?? ""}:${spelling.name}`;
    let tool = tools.get(key);
    tool ??=
      this.existing(spelling, home) ?? this.inherited(spelling, home) ?? this.add(spelling, home);
    tools.set(key, tool);
    const name = tool.callee.split(".")[0]!;
    if (!spelling.from) reach.requireInSight(site, home, name);
    if (file.scopes.lookUp(name, site) !== file.scopes.lookUp(name, home))
      decline(`${tool.callee} is shadowed`);
    return tool;
  }

  private fromHelperModule(spelling: Spelling): Spelling {
    const helperModule = spelling.from ? undefined : helperModuleOf(this.options);
    if (
      !helperModule?.exports.includes(spelling.name) ||
      this.definedAs(spelling.name, this.file.program)
    )
      return spelling;
    return { ...spelling, from: this.specifierOf(helperModule) };
  }

  /** As the file spells it already, if it does. */
  specifierOf({ specifier }: HelperModule): string {
    const stem = (module: string): string => module.replace(/\.[cm]?[jt]sx?$/, "");
    return (
      this.imports.all.find(({ module }) => stem(module) === stem(specifier))?.module ?? specifier
    );
  }

  private existing(spelling: Spelling, home: Node): Tool | undefined {
    const callee = spelling.isLocal
      ? spelling.name
      : spelling.from
        ? this.importedAs(spelling.from, spelling.name)
        : this.definedAs(spelling.name, home);
    return callee ? { spelling, callee, home, isNew: false, clashes: false } : undefined;
  }

  /** What the module script of a component has, its instance script can call. */
  private inherited(spelling: Spelling, home: Node): Tool | undefined {
    const { file } = this;
    const outer = file.once(outerScriptOf);
    if (outer?.isTypeScript !== file.isTypeScript || outer.once(holdsArrayHelpers))
      return undefined;
    const { options } = file.project.embedding!.outer!;
    const tool = new Toolbox(outer, options).existing(spelling, outer.program);
    const isHidden = tool && file.scopes.lookUp(tool.callee.split(".")[0]!, home);
    return tool && !isHidden ? { ...tool, home } : undefined;
  }

  /** The imports that have run by the time that any loop does. */
  private get earlyImports(): Import[] {
    return this.imports.all.filter(({ statement }) => precedesEveryLoop(this.file, statement));
  }

  private importedAs(from: string, name: string): string | undefined {
    for (const { module, named, whole } of this.earlyImports) {
      if (whole && module.replace(/\.js$/, "") === `${from}/${name}`) return whole;
      if (
        named.has(name) &&
        (module === from || (from === "es-toolkit" && /^es-toolkit\/(array|math)$/.test(module)))
      )
        return named.get(name);
    }
    const whole = this.earlyImports.find(
      (found) => found.module === from && holdsFunctions(this.file, this.options, found),
    )?.whole;
    return whole && `${whole}.${name}`;
  }

  /** Finds a helper from an earlier fix, however it has been formatted since. */
  private definedAs(name: string, home: Node): string | undefined {
    const { file } = this;
    return namesFor(name).find((local) => {
      const binding = file.scopes.lookUp(local, home);
      // In a component, a helper goes into a function only if the top of the script is out of sight.
      if (file.project.embedding && home !== file.program && binding?.scope === file.program)
        return false;
      return binding?.kind === "function" && isPastedHelper(file, name, binding.declaration);
    });
  }

  /** The name is one that no scope of its home uses, so that every fix in it agrees. A reduce's `sum` goes with its fix. */
  private add(spelling: Spelling, home: Node): Tool {
    const { file } = this;
    const isInComponent = (name: string): boolean => !!file.project.embedding?.names.has(name);
    const isTaken = (name: string): boolean =>
      isInComponent(name) ||
      file.scopes.variablesNamed(name, home).some((use) => !isAccumulator(file, use)) ||
      !!file.scopes.lookUp(name, home) ||
      [...this.tools.get(home)!.values()].some(({ callee }) => callee === name);
    if (spelling.from && importFormOf(file, this.options, spelling.from) === "whole") {
      const whole = habitIn(file, this.options, spelling.from)!.whole!;
      if (isInComponent(whole)) decline(`the component has another ${whole}`);
      const callee = `${whole}.${spelling.name}`;
      return { spelling, callee, home, isNew: true, clashes: false };
    }
    const callee =
      namesFor(spelling.name).find((name) => !isTaken(name)) ??
      decline(`${spelling.name} is shadowed`);
    if (!spelling.from) {
      this.reach.requireOwnName(home, spelling.name, callee);
      this.reach.requireBuiltIns(home, helperToPaste(file, this.options, spelling.name));
    }
    const holder = file.scopes.lookUp(spelling.name, file.program);
    const isOurs =
      (HELPER_NAMES.some((name) => name === spelling.name) &&
        this.definedAs(spelling.name, file.program) === spelling.name) ||
      this.imports.all.some(
        ({ module, named, whole }) =>
          libraryOf(module) &&
          (whole === spelling.name || [...named.values()].includes(spelling.name)),
      );
    const clashes =
      !!holder && !isOurs && (holder.kind === "import" || !!functionBehind(file, holder.id));
    return { spelling, callee, home, isNew: true, clashes };
  }

  /** The edits that import or define those of the tools that are new. */
  provide(tools: Iterable<Tool>, isFormatted = false): Edit[] {
    const { file } = this;
    const formatting = {
      file,
      options: isFormatted ? this.options : { ...this.options, formatter: undefined },
    };
    const needed = [...new Set(tools)]
      .filter(({ isNew }) => isNew)
      .sort((a, b) => a.callee.localeCompare(b.callee));
    const helpers = needed.filter(({ spelling }) => !spelling.from);
    const edits: Edit[] = [];
    const statements: string[] = [];
    for (const from of new Set(needed.flatMap(({ spelling }) => spelling.from ?? []))) {
      const wanted = needed.filter(({ spelling }) => spelling.from === from);
      const host = this.earlyImports.find(
        ({ module, specifiers }) => module === from && specifiers.length > 0,
      );
      if (host) edits.push(...tidy(formatting, sortEdits(this.merge(host, wanted))));
      else statements.push(...importStatements(this.file, this.options, from, wanted));
    }
    if (statements.length > 0) edits.push(insertImports(formatting, statements));
    for (const home of new Set(helpers.map((helper) => helper.home))) {
      const sources = helpers.filter((one) => one.home === home).map((one) => this.sourceOf(one));
      edits.push(appendHelpers(formatting, home, sources));
    }
    return edits;
  }

  private merge(host: Import, tools: Tool[]): Edit[] {
    const isImport = host.statement.type === "ImportDeclaration";
    return insertSpecifiers(
      this.file,
      host,
      tools.map((tool) => specifierOf(tool, isImport)),
    );
  }

  private sourceOf({ spelling: { name }, callee }: Tool): string {
    return helperToPaste(this.file, this.options, name).replaceAll(
      new RegExp(`^function ${name}\\b`, "gm"),
      `function ${callee}`,
    );
  }
}

function isAccumulator(file: SourceFile, use: Node): boolean {
  const { kind, declaration, id } = file.scopes.resolve(use) ?? {};
  return (
    kind === "parameter" &&
    isFunction(declaration) &&
    declaration.params[0] === id &&
    methodCall(file.parent(declaration)!)?.name === "reduce"
  );
}

export function namesFor(name: string): string[] {
  return [
    name,
    ...(SECOND_NAMES[name] ?? [/By$/.test(name) ? `${name}Key` : `${name}Of`]),
    `${name}Items`,
  ];
}
