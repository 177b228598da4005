import { attempt } from "../decline.ts";
import type { Subject } from "../idioms/recognise.ts";
import type { Name } from "../judge/recipe.ts";
import type { Source } from "../loops/sources/source.ts";
import type { Node } from "../syntax/ast.ts";
import type { Binding } from "../syntax/scopes.ts";
import { SourceFile } from "../syntax/source-file.ts";
import { readTerm } from "../terms/read.ts";
import { capitalise, elementNames, inputNames, isUsableName, pluralOf } from "./names.ts";

/** Spells the names of one rewrite, so that none hides or captures another. */
export class Namer {
  /** The names that the user did not choose. */
  readonly invented: string[] = [];
  private readonly spelt = new Map<Name, string>();
  /** The old code in which new parameters will be in scope. */
  private readonly body: Node;
  /** An index that the rewrite does away with, whose name is then free. */
  private readonly vacated?: Binding;

  constructor(
    private readonly file: SourceFile,
    private readonly subject: Subject,
    { usesIndex }: Source,
  ) {
    const { loop, sorting, node } = subject;
    this.body = loop?.callback ?? sorting?.callback ?? node;
    this.vacated = usesIndex ? undefined : loop?.index;
  }

  spell(name: Name): string {
    return "given" in name ? name.given : (this.spelt.get(name) ?? this.coin(name, this.body));
  }

  /** A constant is in scope in its whole block, where other rewrites may have declared some too. */
  declare(name: Name, block: Node, claimed: ReadonlySet<string>): string {
    return this.coin(name, block, claimed);
  }

  private coin(name: Name, within: Node, claimed?: ReadonlySet<string>): string {
    const { file, subject, invented } = this;
    const { scopes } = file;
    const isVacated = (use: Node): boolean =>
      !claimed && !!this.vacated && scopes.resolve(use) === this.vacated;
    const isFree = (text: string): boolean =>
      isUsableName(text) &&
      !invented.includes(text) &&
      !claimed?.has(text) &&
      !scopes.lookUp(text, file.parent(subject.node)!) &&
      scopes.variablesNamed(text, within).every(isVacated);
    const suggestions = this.suggestions(name);
    let text = suggestions.find(isFree);
    for (let suffix = 2; !text; suffix++)
      text = suggestions.map((one) => `${one}${suffix}`).find(isFree);
    invented.push(text);
    this.spelt.set(name, text);
    return text;
  }

  /** `const open = jobs.filter(…)` holds jobs. */
  private namesByOrigin(): string[] {
    const { scopes } = this.file;
    const list = scopes.resolve(this.subject.sorting?.stays);
    const made = list && attempt(() => readTerm(this.file, scopes.constantValue(list)!));
    return made ? elementNames(made).slice(0, 1) : [];
  }

  private suggestions(name: Name): string[] {
    if ("given" in name) return [name.given];
    if ("elementOf" in name) return elementNames(name.elementOf);
    if ("input" in name) {
      const own = inputNames(this.file, name.of, name.input, this.subject.loop?.body ?? this.body);
      return own[0] === "item" ? [...this.namesByOrigin(), ...own] : own;
    }
    return name.words.flatMap((one) => {
      if (typeof one === "string") return one;
      return "noun" in one ? one.prefix + capitalise(this.spell(one.noun)) : pluralOf(one.pluralOf);
    });
  }
}
