import type { Doc } from "prettier";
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
import { contains, isFunction, keyName, type Node } from "../syntax/ast.ts";
import { castAround, castAt } from "../syntax/directives.ts";
import type { Binding } from "../syntax/scopes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { propertyName } from "../terms/match.ts";
import { COMPUTED_KEY, keysOf, SPREAD_KEY, type Term } from "../terms/term.ts";
import {
  afterOperator,
  argumentList,
  arrow,
  bracketed,
  chain,
  flatText,
  operatorChain,
  operatorList,
  ternary,
  tight,
  verbatim,
  wrap,
  type BodyKind,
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

/** The user's expressions keep their text up to this length; longer ones may be wrapped anew. */
const VERBATIM_LENGTH = 44;
const IDENTIFIER = /^#?[a-z_$][\w$]*$/i;

export class Printer {
  /** The outer variables that have been printed, and so are still needed. */
  readonly bindings = new Set<Binding>();

  constructor(
    readonly file: SourceFile,
    readonly style: Style,
    private readonly site: Node,
    readonly vocabulary: Vocabulary,
  ) {}

  /** @param mayWrap False inside the user's own text, which has its layout and its comments already. */
  print(term: Term, scope: Scope = OUTSIDE, mayWrap = true): Printed {
    const printed = this.printTerm(term, scope, mayWrap);
    const cast = mayWrap && term.node && castAround(this.file, term.node);
    return cast ? tight([verbatim(this.file, cast), " (", printed.doc, ")"]) : printed;
  }

  private printTerm(term: Term, scope: Scope, mayWrap: boolean): Printed {
    const casts = [...(term.casts ?? [])];
    const other = standIn(term, scope);
    let printed: Printed;
    if (!other) printed = this.printBare(term, scope, mayWrap);
    else if (!Array.isArray(other)) printed = tight(this.vocabulary.spell(nameOfTemporary(other)));
    else if (other[0] === term.via?.value)
      return this.withCasts(this.print(...other, mayWrap), casts);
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

  private printBare(term: Term, scope: Scope, mayWrap: boolean): Printed {
    const { node } = term;
    if (term.binding) this.bindings.add(term.binding);
    if (!node || (mayWrap && this.isWorthWrapping(term, node))) return this.compose(term, scope);
    const printed = this.splice(term, node, scope);
    const cast = mayWrap && castAt(this.file, node.start);
    return cast ? { ...printed, doc: [verbatim(this.file, cast), " ", printed.doc] } : printed;
  }

  private isWorthWrapping({ op, name }: Term, node: Node): boolean {
    const text = this.file.textOf(node);
    if (
      !/^(logical|binary|conditional|object|array|call|new)$/.test(op) ||
      (op === "call" && name !== "")
    )
      return false;
    const isLong = text.length > VERBATIM_LENGTH || text.includes("\n");
    return (
      isLong &&
      this.file.commentsIn(node).length === 0 &&
      !("typeArguments" in node && node.typeArguments)
    );
  }

  /** The user's text, with the parts that have changed put in. */
  private splice(term: Term, node: Node, scope: Scope): Printed {
    const { file } = this;
    const parts: Doc[] = [];

    let at = node.start;
    for (const [index, slot] of (term.slots ?? []).entries()) {
      if (!slot) continue;
      const printed = this.print(term.args[index]!, scope, false);
      const text = flatText(printed.doc);
      const isUnchanged = text === file.textOf(slot);
      if (!isUnchanged) this.requireMovable(node, slot, printed);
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
      const doc = margin
        ? ({ type: "align", n: margin, contents: printed.doc } as Doc)
        : printed.doc;
      parts.push(needsParentheses || isMixed || opensBody ? ["(", doc, ")"] : doc);
      at = slot.end;
    }
    parts.push(verbatim(file, { start: at, end: node.end }, node));
    const canHug =
      /^(object|array)$/.test(term.op) ||
      (isFunction(node) && node.body?.type === "BlockStatement");
    const precedence =
      term.op === "literal" && /^[-+]|^void/.test(file.textOf(node))
        ? PRECEDENCE.unary
        : precedenceOf(node);
    return {
      doc: parts,
      precedence,
      hugged: canHug ? parts : undefined,
      isFunction: isFunction(node),
    };
  }

  /** Declines where other text in place of `slot` would not mean the same. */
  private requireMovable(owner: Node, slot: Node, printed: Printed): void {
    const { file } = this;
    const text = flatText(printed.doc);
    if (slot.type === "JSXIdentifier" && !/^[A-Z][\w$]*$/.test(text))
      decline("a JSX tag would lose its name");
    for (const name of text.match(/(?<![.\w$])[a-z_$][\w$]*/gi) ?? []) {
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
        return this.callChain(term, scope);
      case "new":
        return tight(["new ", sub(first, PRECEDENCE.member), this.arguments(term, scope)]);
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
        return { doc: this.operations(term, scope), precedence: operatorPrecedence(term.name) };
      case "logical": {
        const flatten = (part: Term): Term[] =>
          part === term ||
          (part.op === "logical" &&
            part.name === term.name &&
            !part.via &&
            !part.casts &&
            !scope.names.has(part.id))
            ? part.args.flatMap(flatten)
            : [part];
        const operands = flatten(term).map((part) => {
          const printed = this.print(part, scope);
          return printed.precedence === operatorPrecedence(term.name)
            ? printed.doc
            : wrap(printed, PRECEDENCE["&&"] + 1);
        });
        return {
          doc: operatorChain(operands, term.name),
          precedence: operatorPrecedence(term.name),
        };
      }
      case "conditional":
        return {
          doc: ternary(sub(first, PRECEDENCE["||"]), sub(second), sub(third)),
          precedence: PRECEDENCE.conditional,
        };
      case "spread":
        return { doc: ["...", sub(first, PRECEDENCE.unary)], precedence: PRECEDENCE.assignment };
      case "array": {
        const doc = bracketed(
          "[",
          term.args.map((part) => sub(part)),
          "]",
        );
        const holdsCallback = term.args.some(isCallback);
        return tight(doc, holdsCallback && term.args.length > 2 ? undefined : doc);
      }
      case "object": {
        const isOpen = !!term.node && /^\{[ \t]*\r?\n/.test(this.file.textOf(term.node));
        const doc = bracketed("{", this.fields(term, scope), "}", isOpen);
        return tight(doc, doc);
      }
      case "lambda": {
        const parameters = term.args.slice(0, -1).map((one) => flatText(this.print(one).doc));
        return this.arrow(parameters, term.args.at(-1)!, scope);
      }
      default:
        return decline("a value has no name here");
    }
  }

  /** `a + b - c` as one list that can break after any operator. Brackets that the user wrote stay. */
  private operations(root: Term, scope: Scope): Doc {
    const operand = (owner: Term, at: number): Doc => {
      const slot = owner.slots?.[at];
      const printed = this.print(owner.args[at]!, scope);
      const isBracketed =
        slot?.type === "BinaryExpression" &&
        owner.node &&
        (at === 0 ? slot.start > owner.node.start : slot.end < owner.node.end);
      return wrap(
        printed,
        isBracketed ? PRECEDENCE.unary : operandPrecedence(owner.name, at === 0),
      );
    };
    const parts = (owner: Term): Doc[] => {
      const left = owner.args[0]!;
      const continues =
        left.op === "binary" &&
        !left.via &&
        !left.casts &&
        !scope.names.has(left.id) &&
        left.node?.start === owner.node?.start &&
        operatorPrecedence(left.name) === operatorPrecedence(owner.name) &&
        owner.name !== "**";
      return [
        ...(continues ? parts(left) : [operand(owner, 0)]),
        afterOperator(owner.name, operand(owner, 1)),
      ];
    };
    return operatorList(parts(root));
  }

  parameterList(parameters: string[]): string {
    const isBare =
      this.style.bareArrows && parameters.length === 1 && IDENTIFIER.test(parameters[0]!);
    return isBare ? parameters[0]! : `(${parameters.join(", ")})`;
  }

  arrow(parameters: string[], result: Term, scope: Scope): Printed {
    const body = this.print(result, scope);
    let bare = result;
    while (bare.via && !scope.declared.has(bare.via.temporary.start)) bare = bare.via.value;
    const isShort = bare.via || scope.names.has(bare.id);
    const opensWithBrace = flatText(body.doc).startsWith("{");
    const kind: BodyKind = isShort
      ? "other"
      : /^(object|array)$/.test(bare.op) || bare.node?.type === "TemplateLiteral"
        ? "bracketed"
        : /^JSX(Element|Fragment)$/.test(bare.node?.type ?? "")
          ? "markup"
          : bare.op === "call"
            ? "call"
            : bare.op === "conditional" && !opensWithBrace
              ? "conditional"
              : "other";
    const doc = opensWithBrace ? ["(", body.doc, ")"] : wrap(body, PRECEDENCE.assignment);
    return arrow(this.parameterList(parameters), doc, kind);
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
    return argumentList(
      call.args.slice(1).map((arg) => {
        const printed = this.print(arg, scope);
        const takesFunction = arg.op === "call" && !arg.via && arg.args.some(isCallback);
        return { ...printed, doc: wrap(printed, PRECEDENCE.assignment), takesFunction };
      }),
    );
  }

  private callChain(call: Term, scope: Scope): Printed {
    const isPlain = (part: Term): boolean =>
      !part.via && !part.casts && !scope.names.has(part.id) && !scope.casts.has(part.id);
    const isLink = (part: Term): boolean => {
      const [callee] = part.args;
      if (part.op !== "call" || part.name !== "" || callee!.op !== "member" || !isPlain(callee!))
        return false;
      const keepsText =
        part !== call &&
        !!part.node &&
        (this.file.commentsIn(part.node).length > 0 ||
          !!(part.node as { typeArguments?: Node }).typeArguments);
      // `Object.keys(x)` stays together at the head of a chain.
      const isStatic = callee!.args[0]!.op === "name" && /^[A-Z_$]/.test(callee!.args[0]!.name);
      return !keepsText && !isStatic;
    };
    const calls: Term[] = [];
    let head = call;
    for (; (head === call || isPlain(head)) && isLink(head); head = head.args[0]!.args[0]!)
      calls.unshift(head);
    if (calls.length === 0) {
      return {
        doc: [this.receiver(call.args[0]!, scope), this.arguments(call, scope)],
        precedence: PRECEDENCE.member,
      };
    }
    const start = this.receiver(head, scope);
    const links = calls.map((link) => [
      this.access(link.args[0]!, scope),
      this.arguments(link, scope),
    ]);
    const hasCallbacks = calls.some(({ args }) => args.some(isCallback));
    return { doc: chain(start, links, hasCallbacks), precedence: PRECEDENCE.member };
  }

  private fields(record: Term, scope: Scope): Doc[] {
    const keys = keysOf(record);
    const written = record.node?.type === "ObjectExpression" ? record.node.properties : [];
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
        const property = written.find((candidate) => keyName(candidate) === key);
        const name =
          property && "key" in property
            ? this.file.textOf(property.key)
            : IDENTIFIER.test(key)
              ? key
              : this.quoted(key);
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

const isCallback = (term: Term): boolean =>
  term.op === "lambda" || pieceOf(term)?.kind === "callback";
