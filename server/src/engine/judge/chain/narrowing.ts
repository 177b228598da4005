/** TypeScript's narrowing does not reach from one callback to the next, or into a closure. */
import { attempt, decline } from "../../decline.ts";
import { typeOf } from "../../evidence/infer.ts";
import { isSharedTag } from "../../evidence/tags.ts";
import { contains, isFunction, sequenceOf, type Node } from "../../syntax/ast.ts";
import { guardsBefore } from "../../syntax/flow.ts";
import type { SourceFile } from "../../syntax/source-file.ts";
import { not } from "../../terms/logic.ts";
import {
  asEquality,
  asMethod,
  asPresenceTest,
  asStatic,
  isPath,
  operands,
} from "../../terms/match.ts";
import { readTerm } from "../../terms/read.ts";
import {
  findTerms,
  mentions,
  readsInput,
  same,
  substitute,
  term as makeTerm,
  type Term,
} from "../../terms/term.ts";

export interface Narrowing {
  subject: Term;
  /** A cast that says the same, if there is one. */
  cast?: string;
  /** TypeScript infers a type predicate from a callback that makes only this test. */
  isInferred: boolean;
}

/** What a test that holds teaches TypeScript, where the types in sight leave room for that. */
export function narrowingsOf(file: SourceFile, test: Term): Narrowing[] {
  if (!file.isTypeScript) return [];
  const both = operands(test, "&&", "||");
  if (both)
    return joinedNarrowings(
      file,
      test.name,
      both.map((part) => narrowingsOf(file, part)),
    );
  const isOpen = (subject: Term): boolean => {
    const { kind, union, nullable } = typeOf(file, subject);
    return kind === "unknown" || !!union || nullable === true;
  };
  const inner = test.op === "unary" && test.name === "!" ? test.args[0]! : test;
  const narrowed = (subject: Term | undefined, cast?: string): Narrowing[] =>
    subject && isOpen(subject)
      ? [{ subject, cast, isInferred: true }, ...presentOwners(file, subject)]
      : [];

  const equality = asEquality(inner);
  const presence = asPresenceTest(test);
  if (equality && presence.missing === "falsy") {
    const [side, other] =
      equality.sides[0].op === "literal" ? equality.sides.toReversed() : equality.sides;
    if (side!.op === "unary" && side!.name === "typeof") {
      const isPrimitive =
        equality.equal &&
        inner === test &&
        /^(number|string|boolean|bigint)$/.test(String(other!.value));
      return narrowed(side!.args[0], isPrimitive ? ` as ${other!.value}` : undefined);
    }
    const owner =
      side!.op === "member" && (other!.op === "literal" || isPath(other!))
        ? side!.args[0]
        : undefined;
    const isTag =
      owner &&
      (typeOf(file, owner).union ||
        /^"(type|kind|_?tag|typeName|status)"$/.test(side!.args[1]!.name));
    const found = isTag ? narrowed(owner) : [];
    if (found[0] && isSharedTag(file, side!, other!)) found[0].isInferred = false;
    return [...found, ...presentOwners(file, side!)];
  }
  if (operands(inner, "instanceof")) return [{ subject: inner.args[0]!, isInferred: true }];
  if (operands(inner, "in")) return narrowed(inner.args[1]);
  if (inner.op === "call" && !(inner.via && typeOf(file, inner).kind !== "boolean")) {
    const name = asMethod(inner)?.name ?? inner.args[0]!.name;
    // `element.isInside(area)` is about the element, and not about its argument.
    const receiver = asMethod(inner)?.receiver;
    const isPredicate =
      /^is[A-Z]/.test(name) && !asStatic(inner, "Number") && !(receiver && readsInput(receiver));
    return isPredicate ? narrowed(inner.args[1]) : presentOwners(file, inner);
  }
  const { subject, whenPresent, missing } = presence;
  const type = typeOf(file, subject);
  const owner =
    subject.op === "member" && typeOf(file, subject.args[0]!).union
      ? narrowed(subject.args[0])
      : [];
  if (!whenPresent || (type.kind !== "unknown" && type.nullable !== true)) return owner;
  return [
    { subject, cast: "!", isInferred: missing !== "falsy" },
    ...owner,
    ...presentOwners(file, subject),
  ];
}

function joinedNarrowings(file: SourceFile, operator: string, sides: Narrowing[][]): Narrowing[] {
  const all = sides.flat();
  if (operator === "&&") return all.map((one) => ({ ...one, isInferred: false }));
  // `x.type === "image" || x.type === "video"`
  const isOneQuestion = sides.every((side) =>
    side.some(({ subject, cast }) => same(subject, all[0]!.subject) && cast !== "!"),
  );
  if (isOneQuestion)
    return [{ subject: all[0]!.subject, isInferred: sides.every(([first]) => first!.isInferred) }];
  return all
    .filter(({ subject }) => typeOf(file, subject).union)
    .map(({ subject }) => ({ subject, isInferred: false }));
}

/** `a?.b` being there shows that `a` is, and is the same as `a.b` from then on. */
function presentOwners(file: SourceFile, subject: Term): Narrowing[] {
  const owners: Term[] = [];
  for (let part = subject; part.op === "member" || part.op === "call"; part = part.args[0]!) {
    if (part.op === "member" && part.name === "?.") owners.push(part.args[0]!);
  }
  const plain = (root: Term): Term =>
    substitute(root, (part) =>
      part.op === "member" && part.name === "?."
        ? makeTerm("member", ".", [plain(part.args[0]!), part.args[1]!])
        : undefined,
    );
  const isOptional =
    (owners.length > 0 && typeOf(file, plain(subject)).kind === "unknown") ||
    typeOf(file, plain(subject)).nullable === true;
  return [...owners, ...(owners.length > 0 && isOptional ? [subject] : [])].map((owner) => ({
    subject: plain(owner),
    cast: "!",
    isInferred: false,
  }));
}

/** Casts for what the code before a loop narrowed, and its body goes on to use in a callback. */
export function castsForClosure(file: SourceFile, loop: Node, used: Term[]): Map<string, string> {
  const casts = new Map<string, string>();
  if (!file.isTypeScript) return casts;
  const narrowings = guardsBefore(file, loop).flatMap(({ test, holds }) => {
    const term = attempt(() => readTerm(file, test));
    return term ? narrowingsOf(file, holds ? term : not(term)) : [];
  });
  // `options.limit ??= 10` narrows too.
  for (const statement of file.siblings(loop).before) {
    for (const node of statement.type === "ExpressionStatement"
      ? sequenceOf(statement.expression)
      : []) {
      const subject =
        node.type === "AssignmentExpression" ? attempt(() => readTerm(file, node.left)) : undefined;
      if (subject && typeOf(file, subject).nullable === true)
        narrowings.push({ subject, cast: "!", isInferred: false });
    }
  }
  // A variable that is assigned both before and after the loop has its declared type in a closure.
  for (const subject of used.flatMap((term) => findTerms(term, ({ binding }) => !!binding))) {
    const writes = file.scopes
      .references(subject.binding!)
      .filter((use) => use.writes && !contains(loop, use));
    const { nullable, union } = typeOf(file, subject);
    const isNarrowed =
      writes.some(({ end, node }) => end < loop.start && !isFunction(file.parent(node))) &&
      writes.some(({ start }) => start > loop.end);
    if (isNarrowed && (nullable === true || union))
      narrowings.push({ subject, cast: union ? undefined : "!", isInferred: false });
  }
  for (const { subject, cast } of narrowings) {
    const isKept =
      subject.op === "name" && (!subject.binding || !file.scopes.isReassigned(subject.binding));
    if (isKept || !isPath(subject) || !used.some((term) => mentions(term, subject))) continue;
    casts.set(subject.id, cast ?? decline("a narrowed type would be lost in a callback"));
  }
  return casts;
}
