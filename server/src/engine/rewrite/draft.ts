import type { Doc } from "prettier";
import { attempt, decline } from "../decline.ts";
import { typeOf } from "../evidence/infer.ts";
import type { Type } from "../evidence/type.ts";
import { spellingsOf } from "../libraries/index.ts";
import type { Operation, Spelling } from "../libraries/spelling.ts";
import { contains, statementList } from "../syntax/ast.ts";
import type { Node } from "../syntax/ast.ts";
import { purityOfCall } from "../syntax/effects.ts";
import type { Binding } from "../syntax/scopes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { call, cast } from "../terms/term.ts";
import type { Printed, Term } from "../terms/term.ts";
import type { CaveatId, Options } from "../types.ts";
import { assignment } from "./layout.ts";
import { isUsableName } from "./names.ts";
import { emptyScope, flatText, Printer, word } from "./print.ts";
import type { Scope } from "./print.ts";
import { styleOf } from "./style.ts";
import type { Style } from "./style.ts";
import type { Tool, Toolbox } from "./toolbox.ts";

/** What all the rewrites of one file share. */
export interface Workshop {
  file: SourceFile;
  options: Options;
  toolbox(): Toolbox;
  /** The constants that other findings' fixes declare. */
  declared: Map<Node, Set<string>>;
}

const BRIEF_LENGTH = 40;

/** One rewrite in the making: its caveats, the functions that it needs, and its new names. */
export class Draft {
  readonly file: SourceFile;
  readonly caveats = new Map<CaveatId, string>();
  readonly tools: Tool[] = [];
  /** Declarations that go just before the rewritten code. */
  readonly prelude: Doc[] = [];
  private readonly preludeNames: string[] = [];
  /** The names that the user did not choose. */
  readonly invented: string[] = [];
  /** For each callback or other place, the calls of the user's that it makes. */
  private readonly callSites: { calls: Node[]; isPerElement: boolean }[] = [];
  private readonly taken = new Set<string>();
  /** What the rewrite calls the loop's inputs, by term id. */
  readonly inputNames = new Map<string, () => string>();
  private madePrinter?: Printer;
  /** Calls may now happen in another order, or another number of times. */
  movesCalls = false;
  /** What is computed for the chosen element was computed just once in the loop too. */
  keepsFinalCalls = false;

  constructor(
    private readonly workshop: Workshop,
    /** The code being rewritten. */
    readonly site: Node,
    /** The part of it in which new parameters will be in scope. */
    private readonly body: Node = site,
    /** An index that the rewrite does away with, whose name is then free. */
    private readonly vacated?: Binding,
  ) {
    this.file = workshop.file;
  }

  get style(): Style {
    return this.file.once(styleOf);
  }

  get printer(): Printer {
    return (this.madePrinter ??= new Printer(this.file, this.style, this.site));
  }

  /** Whether the project is known to have the built-ins of this edition. */
  hasEdition(year: number): boolean {
    return (this.workshop.options.surroundings.ecmaVersion ?? 0) >= year;
  }

  /** Declines in a project that is known to be older than this edition. */
  requireEdition(year: number): void {
    if ((this.workshop.options.surroundings.ecmaVersion ?? year) < year)
      decline(`the project is older than ES${year}`);
  }

  typeOf(term: Term): Type {
    return typeOf(this.file, term);
  }

  caveat(id: CaveatId, message: string): void {
    if (!this.caveats.has(id)) this.caveats.set(id, message);
  }

  /** The first function for the operation that `suits`: the library's, or else the inline helper. */
  choose(operation: Operation, suits: (spelling: Spelling) => boolean = () => true): Spelling {
    return this.tryChoose(operation, suits) ?? decline(`no ${operation} suits this code`);
  }

  tryChoose(operation: Operation, suits: (spelling: Spelling) => boolean): Spelling | undefined {
    return spellingsOf(this.workshop.toolbox().library, operation).find(suits);
  }

  apply(spelling: Spelling, ...args: Term[]): Term {
    const tool = this.workshop.toolbox().toolFor(spelling, this.site);
    this.tools.push(tool);
    this.movesCalls ||= spelling.recomputesKeys ?? false;
    return call(word(tool.callee), ...(spelling.arrange?.(args) ?? args));
  }

  /** Adds a `!` in TypeScript. */
  present(value: Term): Term {
    return this.file.isTypeScript ? cast(value, "!") : value;
  }

  /** A name for a parameter that hides nothing. */
  freshName(suggestions: readonly string[], within: Node = this.body): string {
    const { scopes } = this.file;
    const isFree = (name: string): boolean =>
      isUsableName(name) &&
      !this.taken.has(name) &&
      !scopes.lookUp(name, this.file.parent(this.site)!) &&
      scopes
        .variablesNamed(name, within)
        .every(
          (use) =>
            within === this.body &&
            this.vacated !== undefined &&
            scopes.resolve(use) === this.vacated,
        );
    let name = suggestions.find(isFree);
    for (let suffix = 2; !name; suffix++)
      name = suggestions.map((word) => `${word}${suffix}`).find(isFree);
    this.taken.add(name);
    this.invented.push(name);
    return name;
  }

  /** Declares a constant just before the rewritten code, and gives its name. */
  define(suggestions: readonly string[], value: Term): Term {
    return word(this.defineAll([suggestions], value)[0]!);
  }

  /** The same for the parts of a tuple. */
  defineAll(suggestions: (readonly string[])[], value: Term): string[] {
    const block = this.block();
    for (const name of this.workshop.declared.get(block) ?? []) this.taken.add(name);
    const names = suggestions.map((options) => this.freshName(options, block));
    this.preludeNames.push(...names);
    const target = names.length === 1 ? names[0] : `[${names.join(", ")}]`;
    this.prelude.push(assignment(`const ${target}`, this.print(value), this.style));
    return names;
  }

  /** Keeps later rewrites from declaring the same constants. */
  claimNames(): void {
    if (this.preludeNames.length === 0) return;
    const { declared } = this.workshop;
    declared.set(
      this.block(),
      new Set([...(declared.get(this.block()) ?? []), ...this.preludeNames]),
    );
  }

  private block(): Node {
    const block = this.file.ancestors(this.site).find(statementList)!;
    return block.type === "SwitchCase" ? this.file.parent(block)! : block;
  }

  /** Prints code that runs once. */
  print(term: Term): Printed {
    return this.printer.print(term, this.scope(false));
  }

  scope(isPerElement: boolean, parts: Partial<Scope> = {}): Scope {
    const scope = { ...emptyScope(), canSuspend: !isPerElement, ...parts };
    this.callSites.push({ calls: scope.calls, isPerElement });
    return scope;
  }

  /** A few words of the user's code, for a message. */
  brief(term: Term): string {
    const known = [...this.inputNames].filter(([id]) => term.id.includes(id));
    const names = new Map(known.map(([id, name]) => [id, word(name())]));
    const scope = { ...emptyScope(), names, declared: { has: () => true } };
    const printed = attempt(() =>
      new Printer(this.file, this.style, this.site).print(term, scope, false),
    );
    const written = printed ? flatText(printed.doc) : term.node ? this.file.textOf(term.node) : "";
    const text = written.replace(/\s+/g, " ").replace(/ (?=\??\.\w)/g, "");
    return text.length > BRIEF_LENGTH ? `${text.slice(0, BRIEF_LENGTH - 1)}…` : text;
  }

  /**
   * Compares the calls that the old code made at each step with those printed. They are the same
   * if one callback makes each of them once, and no other callback could see their effects.
   */
  judgeCalls(all: readonly Node[]): void {
    const { file } = this;
    const final = this.callSites.flatMap(({ calls, isPerElement }) => (isPerElement ? [] : calls));
    const count = (call: Node): number =>
      this.callSites.flatMap(({ calls }) => calls).filter((other) => other === call).length;
    const original = all.filter(
      (call) =>
        !(
          this.keepsFinalCalls &&
          contains(this.site, call) &&
          final.includes(call) &&
          count(call) === 1
        ),
    );
    if (original.length === 0) return;
    const printed = this.callSites.flatMap(({ calls }) => calls);
    const callbacks = this.callSites.filter(({ isPerElement }) => isPerElement);
    const isFaithful =
      !this.movesCalls &&
      callbacks.length === 1 &&
      original.every((call) => callbacks[0]!.calls.includes(call) && count(call) === 1);
    if (isFaithful) return;

    const calleeOf = (call: Node): string => file.textOf("callee" in call ? call.callee : call);
    const gist = (call: Node): string => calleeOf(call).split(".").at(-1)!;
    for (const call of original) {
      if (purityOfCall(file, call) === "effect")
        decline(`the effect of ${calleeOf(call)} would move`);
      if (!printed.some((other) => gist(other) === gist(call)))
        decline(`the call to ${calleeOf(call)} would be lost`);
    }
    const name = calleeOf(original[0]!).replace(/\s+/g, "");
    this.caveat(
      "calls",
      `${name.length > BRIEF_LENGTH ? gist(original[0]!) : name} is called in another order or another number of times`,
    );
  }
}
