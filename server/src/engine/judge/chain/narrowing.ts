/** What a test teaches TypeScript, which does not reach from one callback to the next. */
import { typeOf } from "../../evidence/infer.ts";
import { askCompiler } from "../../evidence/inquiry.ts";
import { isSharedTag } from "../../evidence/tags.ts";
import { isBefore } from "../../libraries/versions.ts";
import { READING_METHODS } from "../../syntax/builtins.ts";
import { functionBehind } from "../../syntax/effects.ts";
import type { SourceFile } from "../../syntax/source-file.ts";
import {
  asEquality,
  asMethod,
  asPresenceTest,
  asStatic,
  isPath,
  operands,
} from "../../terms/match.ts";
import { readsInput, same, substitute, term as makeTerm, type Term } from "../../terms/term.ts";
import type { Type } from "../../terms/type.ts";

export interface Narrowing {
  subject: Term;
  /** A cast that says the same, if there is one. */
  cast?: string;
  /** TypeScript infers a type predicate from a callback that makes only this test. */
  isInferred: boolean;
  /** It holds on one branch of the test only, so it is lost even in the same callback. */
  isBranched?: boolean;
}

export const isCompilerBefore = ({ project: { versions } }: SourceFile, version: string): boolean =>
  !!versions?.typescript && isBefore(versions.typescript, version);

/** As far as the project's compiler can see. */
const isNullable = ({ project }: SourceFile, { nullable }: Type): boolean =>
  nullable === true || (!!nullable && !!project.checksLookups);

/** A type that a test can narrow, or one that may be. */
export const isOpenType = (file: SourceFile, type: Type): boolean =>
  type.kind === "unknown" || !!type.union || isNullable(file, type);

/** What a test that holds teaches TypeScript, where the types in sight leave room for that. */
export function narrowingsOf(file: SourceFile, test: Term): Narrowing[] {
  if (!file.isChecked) return [];
  return taughtBy(file, test).map((one) => ({
    ...one,
    cast: file.isTypeScript ? one.cast : undefined,
    isInferred: one.isInferred && !isCompilerBefore(file, "5.5.0"),
  }));
}

function taughtBy(file: SourceFile, test: Term): Narrowing[] {
  const both = operands(test, "&&", "||");
  // `const name = first || second` is a value, where `const isFit = first && second` stands for its tests.
  const isValue = test.via && test.name === "||" && typeOf(file, test).kind !== "boolean";
  if (both && !isValue)
    return joinedNarrowings(
      file,
      test.name,
      both.map((part) => taughtBy(file, part)),
    );
  if (test.op === "conditional" && !test.via)
    return test.args
      .slice(1)
      .flatMap((branch) => taughtBy(file, branch))
      .map(({ subject }) => ({ subject, isInferred: false, isBranched: true }));
  const isOpen = (subject: Term): boolean => isOpenType(file, typeOf(file, subject));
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
    // A newer compiler's `filter` keeps that an element equals a literal.
    const isLiteralLost =
      side!.op === "input" &&
      other!.op === "literal" &&
      isCompilerBefore(file, "5.5.0") &&
      (equality.equal === (inner === test) || typeOf(file, side!).union);
    if (isLiteralLost) found.push({ subject: side!, isInferred: true });
    return [...found, ...presentOwners(file, side!)];
  }
  if (operands(inner, "instanceof")) return [{ subject: inner.args[0]!, isInferred: true }];
  if (operands(inner, "in")) return narrowed(inner.args[1]);
  if (inner.op === "call" && !(inner.via && typeOf(file, inner).kind !== "boolean")) {
    const [, subject] = inner.args;
    const isGuard = subject && isTypeGuard(file, inner);
    if (isGuard === "surely")
      return [{ subject: subject!, isInferred: true }, ...presentOwners(file, subject!)];
    return isGuard ? narrowed(subject) : presentOwners(file, inner);
  }
  const { subject, whenPresent, missing } = presence;
  const type = typeOf(file, subject);
  const owner =
    subject.op === "member" && typeOf(file, subject.args[0]!).union
      ? narrowed(subject.args[0])
      : [];
  if (!whenPresent || (type.kind !== "unknown" && !isNullable(file, type))) return owner;
  return [
    { subject, cast: "!", isInferred: missing !== "falsy" },
    ...owner,
    ...presentOwners(file, subject),
  ];
}

function isTypeGuard(file: SourceFile, call: Term): "surely" | boolean {
  const [callee, subject] = call.args as [Term, Term];
  const view = asMethod(call);
  const declared = callee.node && functionBehind(file, callee.node)?.returnType?.typeAnnotation;
  if (declared) return declared.type === "TSTypePredicate" && "surely";
  const isBuiltIn = view && (READING_METHODS.has(view.name) || !!asStatic(call, "Number"));
  if (isBuiltIn) return view.name === "isArray";
  // `element.isInside(area)` is about the element, and not about its argument.
  if (view && readsInput(view.receiver)) return false;
  const mayBeNarrowed = call.node && (isPath(subject) || subject.via);
  const known = mayBeNarrowed ? askCompiler(file)?.isGuardAt(call.node!) : undefined;
  return known === undefined ? /^is[A-Z]/.test(view?.name ?? callee.name) : known && "surely";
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
    isNullable(file, typeOf(file, plain(subject)));
  return [...owners, ...(owners.length > 0 && isOptional ? [subject] : [])].map((owner) => ({
    subject: plain(owner),
    cast: "!",
    isInferred: false,
  }));
}
