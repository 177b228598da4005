/** Answers the engine's questions about one text. */
import { SyntaxKind, type Node, type SourceFile } from "typescript/ast";
import { TypeFlags, type Type as Known } from "typescript/sync";
import type { Range, TypeOracle } from "../../engine/types.ts";
import { Describer } from "./describe.ts";
import type { Loaded } from "./programs.ts";

/** @param guard Gives undefined where the compiler fails. */
export function oracleFor(
  { program, source }: Loaded,
  isChecked: boolean,
  guard: <T>(work: () => T) => T | undefined,
): TypeOracle {
  const { checker } = program.getProject();
  const { strictNullChecks, strict } = program.getCompilerOptions();
  const describer = new Describer(checker, isChecked && !!(strictNullChecks ?? strict), guard);
  const narrowed = remembering((range) => {
    const node = nodeAt(source, range);
    return node && checker.getTypeAtLocation(node);
  });
  const declared = remembering((range) => {
    const node = nodeAt(source, range);
    const isNamed =
      node?.kind === SyntaxKind.Identifier || node?.kind === SyntaxKind.PropertyAccessExpression;
    const isShorthand = node?.parent.kind === SyntaxKind.ShorthandPropertyAssignment;
    const symbol = isShorthand
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : isNamed && checker.getSymbolAtLocation(node);
    return symbol ? checker.getTypeOfSymbol(symbol) : narrowed(range);
  });
  return {
    declaredAt: (range) => describer.describe(() => declared(range)),
    narrowedAt: (range) => describer.describe(() => narrowed(range)),
    narrowingAt: (range) =>
      guard(() => {
        const [wide, here] = [declared(range), narrowed(range)];
        if (!wide || !here || wide.isErrorType() || here.isErrorType()) return undefined;
        const isAuto = wide.flags & TypeFlags.Any && !(here.flags & TypeFlags.Any);
        if (isAuto) return "other";
        if (checker.isTypeAssignableTo(wide, here)) return "none";
        return checker.isTypeAssignableTo(wide.getNonNullableType(), here) ? "present" : "other";
      }),
    isGuardAt: (range) =>
      guard(() => {
        const call = nodeAt(source, range);
        const signature = call && checker.getResolvedSignature(call);
        if (!signature || checker.isUnknownSignature(signature)) return undefined;
        return !!checker.getTypePredicateOfSignature(signature);
      }),
  };
}

type Lookup = (range: Range) => Known | undefined;

/** The engine asks the same many times, and each question is a trip to another process. */
function remembering(lookUp: Lookup): Lookup {
  const answers = new Map<string, Known | undefined>();
  return (range) => {
    const key = `${range.start} ${range.end}`;
    if (!answers.has(key)) answers.set(key, lookUp(range));
    return answers.get(key);
  };
}

/** The innermost node that covers just this range. */
function nodeAt(source: SourceFile, { start, end }: Range): Node | undefined {
  let node: Node = source;
  for (;;) {
    const inner: Node | undefined = node.forEachChild((child) =>
      child.pos <= start && end <= child.end ? child : undefined,
    );
    if (!inner) return node.end === end && node.getStart(source) === start ? node : undefined;
    node = inner;
  }
}
