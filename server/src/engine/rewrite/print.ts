import { decline } from "../decline.ts";
import {
  nameOfTemporary,
  OUTSIDE,
  pieceOf,
  standIn,
  type Name,
  type Piece,
  type Scope,
} from "../judge/recipe.ts";
import { contains, unwrap, type Node } from "../syntax/ast.ts";
import { castAround, castAt } from "../syntax/directives.ts";
import type { Binding } from "../syntax/scopes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { propertyName } from "../terms/match.ts";
import { COMPUTED_KEY, keysOf, SPREAD_KEY, type Term } from "../terms/term.ts";
import { marginOfLink } from "./chain-links.ts";
import {
  braced,
  flatText,
  functionFrom,
  join,
  listed,
  onNextLine,
  tight,
  verbatim,
  wrap,
  type Doc,
  type Printed,
} from "./layout.ts";
import {
  operandPrecedence,
  operatorPrecedence,
  PRECEDENCE,
  precedenceNeededAt,
  precedenceOf,
} from "./precedence.ts";
import type { Style } from "./style.ts";

/** What a printer leaves to the rewrite that it is a part of. */
export interface Vocabulary {
  spell(name: Name): string;
  print(part: Piece): Printed;
}

const IDENTIFIER = /^#?[a-z_$][\w$]*$/i;

const unindented = (text: string): string => text.replace(/\r?\n[ \t]*/g, "\n");

export class Printer {
  /** The outer variables that have been printed, and so are still needed. */
  readonly bindings = new Set<Binding>();
  /** The texts that have been put in place of others, whose names the code around them may capture. */
  private readonly brought: string[] = [];

  constructor(
    readonly file: SourceFile,
    readonly style: Style,
    private readonly site: Node,
    readonly vocabulary: Vocabulary,
  ) {}

  /** @param isAlone False inside the user's own text, which has its comments already. */
  print(term: Term, scope: Scope = OUTSIDE, isAlone = true): Printed {
    const printed = this.printTerm(term, scope, isAlone);
    const cast = isAlone && term.node && castAround(this.file, term.node);
    return cast ? tight([verbatim(this.file, cast), " (", printed.doc, ")"]) : printed;
  }

  private printTerm(term: Term, scope: Scope, isAlone: boolean): Printed {
    const casts = [...(term.casts ?? [])];
    const other = standIn(term, scope);
    let printed: Printed;
    if (!other) printed = this.printBare(term, scope, isAlone);
    else if (!Array.isArray(other)) printed = tight(this.vocabulary.spell(nameOfTemporary(other)));
    else if (other[0] === term.via?.value)
      return this.withCasts(this.print(...other, isAlone), casts);
    else {
      printed = this.print(...other);
      // The `!` of `items[i]!` was for the lookup, which has gone.
      if (term.op === "input" && other[0].op === "piece" && casts[0] === "!" && !term.node)
        casts.shift();
    }
    const narrowing = scope.casts.get(term.id);
    return this.withCasts(printed, narrowing && casts.length === 0 ? [narrowing] : casts);
  }

  private withCasts(printed: Printed, casts: readonly string[]): Printed {
    return casts.reduce<Printed>(
      (inner, text) =>
        text === "!"
          ? { doc: [wrap(inner, PRECEDENCE.member), text], precedence: PRECEDENCE.member }
          : { doc: [wrap(inner, PRECEDENCE.cast + 1), text], precedence: PRECEDENCE.conditional },
      printed,
    );
  }

  private printBare(term: Term, scope: Scope, isAlone: boolean): Printed {
    const { node } = term;
    if (term.binding) this.bindings.add(term.binding);
    if (!node) return this.compose(term, scope);
    const printed = this.splice(term, node, scope);
    const cast = isAlone && castAt(this.file, node.start);
    return cast ? { ...printed, doc: [verbatim(this.file, cast), " ", printed.doc] } : printed;
  }

  /** The user's text, with the parts that have changed put in. */
  private splice(term: Term, node: Node, scope: Scope): Printed {
    const { file } = this;
    const parts: Doc[] = [];

    let at = node.start;
    for (const [index, slot] of (term.slots ?? []).entries()) {
      if (!slot) continue;
      const part = term.args[index]!;
      const mark = this.brought.length;
      const printed = this.print(part, scope, false);
      const text = flatText(printed.doc);
      const staysPut = !!part.node && unwrap(part.node) === unwrap(slot) && !standIn(part, scope);
      const isSameText = text === file.textOf(slot);
      if (!staysPut && !isSameText) this.brought.push(text);
      // Text that spans lines is printed with a margin of its own.
      const isUnchanged =
        isSameText ||
        (this.brought.length === mark && unindented(text) === unindented(file.textOf(slot)));
      if (!isUnchanged) this.requireMovable(node, slot, text, this.brought.slice(mark));
      const property = file.parent(slot);
      const isField =
        property?.type === "Property" && property.value === slot && !property.computed;
      const key = isField ? file.textOf(property.key) : undefined;
      const start = isField && !isUnchanged && text === key ? property.start : slot.start;
      parts.push(verbatim(file, { start: at, end: start }, node));
      if (isField && property.shorthand && !isUnchanged) parts.push(`${key}: `);
      const needsParentheses =
        printed.precedence < Math.min(precedenceOf(slot), precedenceNeededAt(file, slot));
      const isMixed =
        printed.precedence !== precedenceOf(slot) &&
        printed.precedence < precedenceNeededAt(file, slot);
      const opensBody =
        property?.type === "ArrowFunctionExpression" && !isUnchanged && text.startsWith("{");
      const margin = file.indentationAt(slot.start).slice(file.indentationAt(node.start).length);
      const doc = { margin, contents: printed.doc };
      parts.push(needsParentheses || isMixed || opensBody ? ["(", doc, ")"] : doc);
      at = slot.end;
    }
    parts.push(verbatim(file, { start: at, end: node.end }, node));
    const precedence =
      term.op === "literal" && /^[-+]|^void/.test(file.textOf(node))
        ? PRECEDENCE.unary
        : precedenceOf(node);
    return { doc: parts, precedence };
  }

  /** Declines where other text in place of `slot` would not mean the same. */
  private requireMovable(owner: Node, slot: Node, text: string, brought: string[]): void {
    const { file } = this;
    if (slot.type === "JSXIdentifier" && !/^[A-Z][\w$]*$/.test(text))
      decline("a JSX tag would lose its name");
    for (const name of brought.join(" ").match(/(?<![\w$]|(?<!\.)\.)[a-z_$][\w$]*/gi) ?? []) {
      const inner = file.scopes.lookUp(name, slot);
      if (inner && contains(owner, inner.id)) decline(`${name} would be captured`);
    }
  }

  private compose(term: Term, scope: Scope): Printed {
    const sub = (part: Term, precedence: number = PRECEDENCE.assignment): Doc =>
      wrap(this.print(part, scope), precedence);
    const [first, second, third] = term.args as [Term, Term, Term];
    switch (term.op) {
      case "piece":
        return this.vocabulary.print(pieceOf(term)!);
      case "literal":
        if (typeof term.value === "string") return tight(this.quoted(term.value));
        if (/Infinity|undefined/.test(term.name)) this.requireGlobal(term.name.replace("-", ""));
        return {
          doc: term.name,
          precedence: term.name.startsWith("-") ? PRECEDENCE.unary : PRECEDENCE.member,
        };
      case "name":
        if (!term.binding) this.requireGlobal(term.name);
        return tight(term.name);
      case "parameter":
        return tight(term.name || this.vocabulary.spell(term.value as Name));
      case "member":
        return tight([this.receiver(first, scope), this.access(term, scope)]);
      case "call":
        return this.call(term, scope);
      case "new":
        return tight([
          "new ",
          sub(first, PRECEDENCE.member),
          (term.value as string | undefined) ?? "",
          this.arguments(term, scope),
        ]);
      case "unary":
        return {
          doc: [
            term.name,
            /\w/.test(term.name) ? " " : "",
            sub(first, term.name === "!" ? PRECEDENCE.unary : PRECEDENCE.member),
          ],
          precedence: PRECEDENCE.unary,
        };
      case "binary":
        return {
          doc: [
            sub(first, operandPrecedence(term.name, true)),
            ` ${term.name} `,
            sub(second, operandPrecedence(term.name, false)),
          ],
          precedence: operatorPrecedence(term.name),
        };
      case "logical": {
        const operands = term.args.map((part) => {
          const printed = this.print(part, scope);
          return printed.precedence === operatorPrecedence(term.name)
            ? printed.doc
            : wrap(printed, PRECEDENCE["&&"] + 1);
        });
        return {
          doc: join(` ${term.name} `, operands),
          precedence: operatorPrecedence(term.name),
        };
      }
      case "conditional":
        return {
          doc: [sub(first, PRECEDENCE["||"]), " ? ", sub(second), " : ", sub(third)],
          precedence: PRECEDENCE.conditional,
        };
      case "spread":
        return { doc: ["...", sub(first, PRECEDENCE.unary)], precedence: PRECEDENCE.assignment };
      case "array":
        return tight(
          listed(
            "[",
            term.args.map((part) => sub(part)),
            "]",
          ),
        );
      case "object":
        return tight(braced(this.fields(term, scope), this.style));
      case "lambda": {
        const parameters = term.args.slice(0, -1).map((one) => flatText(this.print(one).doc));
        return this.arrow(parameters, term.args.at(-1)!, scope);
      }
      default:
        return decline("a value has no name here");
    }
  }

  parameterList(parameters: string[]): string {
    const isBare =
      this.style.bareArrows && parameters.length === 1 && IDENTIFIER.test(parameters[0]!);
    return isBare ? parameters[0]! : `(${parameters.join(", ")})`;
  }

  arrow(parameters: string[], result: Term, scope: Scope): Printed {
    const body = this.print(result, scope);
    const doc = flatText(body.doc).startsWith("{")
      ? ["(", body.doc, ")"]
      : wrap(body, PRECEDENCE.assignment);
    return functionFrom(`${this.parameterList(parameters)} =>`, doc);
  }

  private call(term: Term, scope: Scope): Printed {
    const callee = term.args[0]!;
    const margin = marginOfLink(this.file, term, scope);
    if (margin === undefined)
      return tight([this.receiver(callee, scope), this.arguments(term, scope)]);
    const owner = this.receiver(callee.args[0]!, scope);
    return tight([
      owner,
      onNextLine([this.access(callee, scope), this.arguments(term, scope)], margin),
    ]);
  }

  private receiver(object: Term, scope: Scope): Doc {
    const printed = this.print(object, scope);
    return /^\d+$/.test(flatText(printed.doc))
      ? ["(", printed.doc, ")"]
      : wrap(printed, PRECEDENCE.member);
  }

  private access(read: Term, scope: Scope): Doc {
    const name = this.fieldName(read.args[1]!) ?? propertyName(read);
    const isStatic = name !== undefined && IDENTIFIER.test(name) && !read.slots?.[1];
    if (isStatic) return read.name + name;
    const key =
      name !== undefined && /^\d+$/.test(name) && !read.slots?.[1]
        ? name
        : this.print(read.args[1]!, scope).doc;
    return [read.name === "?." ? "?.[" : "[", key, "]"];
  }

  private fieldName(key: Term): string | undefined {
    const part = pieceOf(key);
    return part?.kind === "name" && part.isField ? this.vocabulary.spell(part.name) : undefined;
  }

  private arguments(call: Term, scope: Scope): Doc {
    const args = call.args
      .slice(1)
      .map((arg) => wrap(this.print(arg, scope), PRECEDENCE.assignment));
    return listed(call.name === "?." ? "?.(" : "(", args, ")");
  }

  private fields(record: Term, scope: Scope): Doc[] {
    const keys = keysOf(record);
    const docs: Doc[] = [];
    for (let at = 0; at < keys.length; at++) {
      const own = keys[at] === COMPUTED_KEY ? this.fieldName(record.args[at]!) : undefined;
      const key = own ?? keys[at]!;
      if (own) at++;
      const value = (): Doc => wrap(this.print(record.args[at]!, scope), PRECEDENCE.assignment);
      if (key === SPREAD_KEY) docs.push(["...", value()]);
      else if (key === COMPUTED_KEY) {
        const computed = value();
        at++;
        docs.push(["[", computed, "]: ", value()]);
      } else {
        const name = IDENTIFIER.test(key) ? key : this.quoted(key);
        const doc = value();
        docs.push(flatText(doc) === name && IDENTIFIER.test(name) ? name : [name, ": ", doc]);
      }
    }
    return docs;
  }

  private quoted(text: string): string {
    const json = JSON.stringify(text);
    return this.style.quote === "'" && !/['"]/.test(text) ? `'${json.slice(1, -1)}'` : json;
  }

  private requireGlobal(name: string): void {
    if (this.file.scopes.lookUp(name, this.site)) decline(`${name} is shadowed`);
  }
}
