import { attempt } from "../../decline.ts";
import type { Pipeline } from "../../loops/pipeline.ts";
import type { State } from "../../loops/state.ts";
import { contains, statementsOf, type Node } from "../../syntax/ast.ts";
import { isExported } from "../../syntax/flow.ts";
import type { SourceFile } from "../../syntax/source-file.ts";
import { simplify, truthOf } from "../../terms/logic.ts";
import { asMethod, compare, operands } from "../../terms/match.ts";
import { Polynomial } from "../../terms/polynomial.ts";
import { readTerm } from "../../terms/read.ts";
import {
  binary,
  literal,
  member,
  mentions,
  replaceTerm,
  variable,
  type Term,
} from "../../terms/term.ts";
import type { Uncounted } from "./counters.ts";

export interface Flush {
  statement: Node;
  action: Node[];
  /** It only runs if the buffer holds something. */
  isGuarded: boolean;
  /** The state that nothing else reads after the loop. */
  settled: State[];
}

/** The statement just after the loop, if it is the only later use of the buffer. */
export function finalFlush({ file, loop, gauge }: Uncounted, buffer: State): Flush | undefined {
  const { binding, initialiser } = buffer.variable;
  const [statement] = loop.statement ? file.siblings(loop.statement).after : [];
  if (!statement || !binding || !initialiser || buffer.field) return undefined;
  const uses = file.scopes.references(binding);
  if (
    !uses.some((use) => contains(statement, use)) ||
    uses.some((use) => use.start >= statement.end || use.start < initialiser.node.start)
  )
    return undefined;
  const counter = gauge?.buffer === buffer ? gauge.counter : undefined;
  const settled = counter ? [buffer, counter] : [buffer];
  const guard = statement.type === "IfStatement" ? statement.test : undefined;
  if (counter?.isLive && !isOnlyReadBy(file, counter, guard ? [loop.node, guard] : []))
    return undefined;
  if (statement.type !== "IfStatement")
    return { statement, action: [statement], isGuarded: false, settled };
  const length = member(variable(binding.name, binding), "length");
  const reading = counter && gauge!.countsDown ? binary(counter.seed!, "-", length) : length;
  const test = attempt(() =>
    readTerm(file, statement.test, {
      variable: (other) => (other === counter?.variable.binding ? reading : undefined),
    }),
  );
  const given = (count: number): boolean | undefined =>
    test && truthOf(simplify(replaceTerm(test, length, literal(count)), { value: compared }));
  const isGuard =
    !statement.alternate &&
    given(0) === false &&
    given(1) === true &&
    given(1e6) === true &&
    mentions(test!, length);
  return isGuard
    ? { statement, action: statementsOf(statement.consequent), isGuarded: true, settled }
    : undefined;
}

/** The answer to a comparison whose sides differ by a known number, as in `size - 1 < size`. */
function compared(test: Term): Term | undefined {
  const sides = operands(test, "<", "<=", ">", ">=", "===", "==", "!==", "!=");
  const gap = sides && Polynomial.of(sides[0]).minus(sides[1]).integer;
  return gap === undefined ? undefined : literal(compare(gap, test.name, 0));
}

function isOnlyReadBy(file: SourceFile, { variable, field }: State, readers: Node[]): boolean {
  const { binding } = variable;
  return (
    !!binding &&
    field === undefined &&
    !isExported(file, binding) &&
    file.scopes
      .references(binding)
      .every((use) => !use.reads || readers.some((reader) => contains(reader, use)))
  );
}

export function isPushOf(
  { file }: Pipeline,
  statement: Node,
  result: State,
  buffer: State,
): boolean {
  const view =
    statement.type === "ExpressionStatement"
      ? asMethod(
          attempt(() => readTerm(file, statement.expression)),
          "push",
        )
      : undefined;
  const [pushed] = view?.args ?? [];
  const list =
    pushed?.op === "array" && pushed.args.length === 1 && pushed.args[0]!.op === "spread"
      ? pushed.args[0]!.args[0]
      : pushed;
  return (
    view?.args.length === 1 &&
    !result.field &&
    view.receiver.binding === result.variable.binding &&
    list!.binding === buffer.variable.binding
  );
}
