import type { Doc } from "prettier";
import { decline } from "../decline.ts";
import { contains, findAll, isFunction, keyName } from "../syntax/ast.ts";
import type { Node } from "../syntax/ast.ts";
import { isInvocation, suspends } from "../syntax/effects.ts";
import type { Binding } from "../syntax/scopes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { propertyName } from "../terms/match.ts";
import { COMPUTED_KEY, keysOf, SPREAD_KEY, term as makeTerm } from "../terms/term.ts";
import type { Printed, Term } from "../terms/term.ts";
import {
  afterOperator,
  argumentList,
  arrow,
  bracketed,
  chain,
  operatorChain,
  operatorList,
  ternary,
  verbatim,
} from "./layout.ts";
import type { BodyKind } from "./layout.ts";
import {
  operandPrecedence,
  operatorPrecedence,
  PRECEDENCE,
  precedenceNeededAt,
  precedenceOf,
} from "./precedence.ts";
import type { Style } from "./style.ts";

/** What names mean where a term is printed. */
export interface Scope {
  /** What to write for a term, by its id. */
  names: ReadonlyMap<string, Term>;
  /** The temporaries that are declared here, by their start. */
  declared: Pick<ReadonlySet<number>, "has">;
  /** Casts that make up for narrowing that TypeScript no longer sees, by term id. */
  casts: ReadonlyMap<string, string>;
  /** Collects the calls of the user's that are printed. */
  calls: Node[];
  /** `await` and `yield` still belong to the same function here. */
  canSuspend?: boolean;
}

export const emptyScope = (): Scope => ({
  names: new Map(),
  declared: new Set(),
  casts: new Map(),
  calls: [],
  canSuspend: true,
});

export function code(printed: Printed, name = ""): Term {
  return makeTerm("code", name, [], { printed });
}

/** A name that the rewrite declares, or a helper's. */
export const word = (name: string): Term =>
  code({ doc: name, precedence: PRECEDENCE.member }, name);

/** The user's expressions keep their text up to this length; longer ones may be wrapped anew. */
const VERBATIM_LENGTH = 44;
const IDENTIFIER = /^#?[a-z_$][\w$]*$/i;

export class Printer {
  /** The outer variables that have been printed, and so are still needed. */
  readonly bindings = new Set<Binding>();

  constructor(
    private readonly file: SourceFile,
    private readonly style: Style,
    private readonly site: Node,
  ) {}

  print(term: Term, scope: Scope, mayWrap = true): Printed {
    const casts = [...(term.casts ?? [])];
    let printed: Printed;
    const { via } = term;
    const replacement = scope.names.get(term.id);
    const isNamed = via && scope.declared.has(via.temporary.start);
    if (isNamed) printed = { doc: via.name, precedence: PRECEDENCE.member };
    else if (replacement && !(via && term.op === "input")) {
      printed = this.print(replacement, {
        ...scope,
        names: new Map([...scope.names].filter(([id]) => id !== term.id)),
      });
      // The `!` of `items[i]!` was for the lookup, which has gone.
      if (term.op === "input" && replacement.op === "code" && casts[0] === "!" && !term.node)
        casts.shift();
    } else if (via) return this.withCasts(this.print(via.value, scope, mayWrap), casts);
    else printed = this.printBare(term, scope, mayWrap);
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
    if (node && (term.op === "call" || term.op === "new")) scope.calls.push(node);
    if (node && term.op === "syntax") {
      if (!scope.canSuspend && suspends(node))
        decline("an await or yield cannot move into a callback");
      const isOwn = (call: Node): boolean =>
        !term.slots!.some((slot) => slot && contains(slot, call));
      scope.calls.push(...findAll(node, isInvocation, isFunction).filter(isOwn));
    }
    return node && !(mayWrap && this.isWorthWrapping(term, node))
      ? this.splice(term, node, scope)
      : this.compose(term, scope);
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
    const inner = isFunction(node) ? { ...scope, calls: [], canSuspend: true } : scope;
    let at = node.start;
    for (const [index, slot] of (term.slots ?? []).entries()) {
      if (!slot) continue;
      const printed = this.print(term.args[index]!, inner, false);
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
    const tight = (doc: Doc, hugged?: Doc): Printed => ({
      doc,
      precedence: PRECEDENCE.member,
      hugged,
    });
    const [first, second, third] = term.args as [Term, Term, Term];
    switch (term.op) {
      case "code":
        return term.printed!;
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
        return tight(term.name);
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
        const parameters = term.args.slice(0, -1).map(({ name }) => name);
        return this.arrow(parameters, term.args.at(-1)!, { ...scope, canSuspend: false });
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
    const name = propertyName(read);
    const isStatic = name !== undefined && IDENTIFIER.test(name) && !read.slots?.[1];
    if (isStatic) return read.name + name;
    const key =
      name !== undefined && /^\d+$/.test(name) && !read.slots?.[1]
        ? name
        : this.print(read.args[1]!, scope).doc;
    return [read.name === "?." ? "?.[" : "[", key, "]"];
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
    const links = calls.map((link) => {
      if (link !== call && link.node) scope.calls.push(link.node);
      return [this.access(link.args[0]!, scope), this.arguments(link, scope)];
    });
    const hasCallbacks = calls.some(({ args }) => args.some(isCallback));
    return { doc: chain(start, links, hasCallbacks), precedence: PRECEDENCE.member };
  }

  private fields(record: Term, scope: Scope): Doc[] {
    const keys = keysOf(record);
    const written = record.node?.type === "ObjectExpression" ? record.node.properties : [];
    const docs: Doc[] = [];
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at]!;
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

const isCallback = (term: Term): boolean => term.op === "lambda" || !!term.printed?.isFunction;

export function wrap({ doc, precedence }: Printed, needed: number): Doc {
  return precedence < needed ? ["(", doc, ")"] : doc;
}

/** Roughly the document on one line: enough to compare it with a name, or to measure it. */
export function flatText(doc: Doc): string {
  if (typeof doc === "string") return doc;
  if (Array.isArray(doc)) return doc.map(flatText).join("");
  if (doc.type === "line") return doc.soft ? "" : doc.hard ? "\n" : " ";
  if (doc.type === "if-break") return flatText(doc.flatContents ?? "");
  return "contents" in doc ? flatText(doc.contents) : "";
}
