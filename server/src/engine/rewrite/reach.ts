/** Where a function has to be put for the code at one place to be able to call it. */
import { decline } from "../decline.ts";
import { helperSource } from "../libraries/helpers.ts";
import { mayBeScript, sharesGlobals } from "../libraries/module-system.ts";
import { contains, isFunction, type Node } from "../syntax/ast.ts";
import { detachmentAt } from "../syntax/detached.ts";
import { parseFile } from "../syntax/parse.ts";
import { isHoistedOut } from "../syntax/reactivity.ts";
import { SourceFile } from "../syntax/source-file.ts";
import type { Options } from "../types.ts";

export class Reach {
  private isScriptKnown?: boolean;

  constructor(
    private readonly file: SourceFile,
    private readonly options: Options,
  ) {}

  private get isScript(): boolean {
    return (this.isScriptKnown ??= mayBeScript(this.file, this.options));
  }

  /** The program, or the body of the outermost function where a helper would be a global or out of sight. */
  homeFor(site: Node): Node {
    const { file } = this;
    const isBody = (node: Node): boolean =>
      node.type === "BlockStatement" && isFunction(file.parent(node)) && contains(node, site);
    const isApart = this.isScript || isHoistedOut(file, site);
    return (isApart && file.ancestors(site).findLast(isBody)) || file.program;
  }

  /** A loop at the top of a lone file, such as one that somebody is trying out, counts as a module's. */
  mayImportAt(site: Node): boolean {
    if (!this.isScript) return true;
    return this.homeFor(site) === this.file.program && !sharesGlobals(this.file, this.options);
  }

  /** Declines where no function of the file can be called. */
  requireAttached(site: Node, name: string): void {
    const detachment = detachmentAt(this.file, site);
    if (detachment === "hoisted") decline(`a mock's factory is hoisted above ${name}`);
    if (detachment) decline(`the function is sent elsewhere as text, where there is no ${name}`);
  }

  /** Declines a function of the script's own, at a place that the framework moves out of the script. */
  requireInSight(site: Node, home: Node, name: string): void {
    const { file } = this;
    const scope = file.scopes.lookUp(name, site)?.scope ?? home;
    if (scope === file.program && isHoistedOut(file, site))
      decline(`the framework moves this code to where there is no ${name}`);
  }

  /** Declines a new helper that would be a global among other scripts. */
  requireOwnName(home: Node, helper: string, name: string): void {
    const { file, options } = this;
    if (home !== file.program || !this.isScript) return;
    const [comment] = helperSource(helper, false).split("\n");
    const isAnothers = (declaration: string): boolean => !declaration.includes(comment!);
    if (sharesGlobals(file, options) || options.scripts?.declarationsOf(name).some(isAnothers))
      decline(`${name} would be a global of this script`);
  }

  /** Declines a helper that needs a built-in which the file hides, as `import Map from "ol/Map"` does. */
  requireBuiltIns(home: Node, source: string): void {
    const code = source.replace(/\/\*[^]*?\*\/|"[^"]*"/g, "");
    requireUnhiddenByOuter(this.file, code);
    for (const name of code.match(BUILT_INS) ?? [])
      if (this.file.scopes.lookUp(name, home) || declaresType(this.file, name))
        decline(`${name} is shadowed`);
  }
}

/** The module script of a component, for its instance script. */
export function outerScriptOf(file: SourceFile): SourceFile | undefined {
  const outer = file.project.embedding?.outer;
  if (!outer) return undefined;
  const { filename, parser, surroundings } = outer.options;
  const parsed = parseFile(outer.text, filename, parser, surroundings);
  return parsed instanceof SourceFile ? parsed : undefined;
}

/** Declines new code that names a built-in which the component's module script hides. */
export function requireUnhiddenByOuter(file: SourceFile, code: string): void {
  const outer = file.once(outerScriptOf);
  if (!outer) return;
  for (const name of code.match(BUILT_INS) ?? [])
    if (outer.scopes.lookUp(name, outer.program)) decline(`${name} is shadowed`);
}

function declaresType({ program }: SourceFile, name: string): boolean {
  return program.body.some((statement) => {
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    const isType =
      node?.type === "TSTypeAliasDeclaration" || node?.type === "TSInterfaceDeclaration";
    return isType && node.id.name === name;
  });
}

const BUILT_INS =
  /\b(Array|Map|Set|Object|Math|Number|String|Symbol|Date|\w*Error|Iterable|Record|Partial)\b/g;
