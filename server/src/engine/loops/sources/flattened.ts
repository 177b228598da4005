/** Two nested loops that walk the lists inside a list, as one loop over all their elements. */
import { decline } from "../../decline.ts";
import { nameOf } from "../../evidence/hints.ts";
import {
  contains,
  holds,
  isLoopStatement,
  methodCall,
  statementsOf,
  type Node,
} from "../../syntax/ast.ts";
import { changesIn } from "../../syntax/places.ts";
import { not } from "../../terms/logic.ts";
import { readTerm } from "../../terms/read.ts";
import {
  member,
  mentions,
  method,
  same,
  someTerm,
  substitute,
  term,
  variable,
  type Term,
} from "../../terms/term.ts";
import { listOf } from "../../terms/type.ts";
import type { Range } from "../../types.ts";
import { lift } from "../lift.ts";
import type { Loop } from "../loop.ts";
import { isListStable, isStable } from "../stability.ts";
import { plainSource } from "./plain.ts";
import { firstListOf, isWholeList, type Input, type Source } from "./source.ts";
import { survey } from "./subscripts.ts";

export function flattened(
  outer: Loop,
  outerSource: Source,
): { loop: Loop; source: Source } | undefined {
  const { file } = outer;
  const {
    statements: [only, ...others],
    guard,
  } = withoutGuard(
    outer,
    outer.statements.filter((statement) => !isAbsorbed(statement, outerSource)),
  );
  const node = only?.type === "ExpressionStatement" ? only.expression : only;
  const isLoop = node && (isLoopStatement(node) || methodCall(node)?.name === "forEach");
  if (!isLoop || others.length > 0 || !isPlainWalk(outer, outerSource)) return undefined;
  // A loop that only appends is a flatMap of the outer list.
  if (/(?<![\])!])\.(push|concat)\b/.test(file.textOf(node))) return undefined;
  const inner = lift(file, node);
  const source = plainSource(inner, survey(inner));
  const leavesEarly =
    holds(inner.body, "BreakStatement") ||
    (!inner.callback && holds(inner.body, "ReturnStatement"));
  if (!isPlainWalk(inner, source) || leavesEarly) decline("the inner loop is not a plain walk");

  const [row] = outerSource.inputs as [Input];
  const named = file.scopes.resolve(row.target);
  const mentionsOfRow = [
    ...row.reads,
    ...(named ? file.scopes.referencesIn(named, inner.body) : []),
  ];
  const isOnlyFetch = (use: Range): boolean =>
    !contains(inner.body, use) || source.inputs[0]!.reads.some((read) => contains(read, use));
  if ((row.target && !named) || !mentionsOfRow.every(isOnlyFetch))
    decline("the inner loop also reads the outer element");

  const list = firstListOf(outerSource);
  const letter = source.inputs[0]!.target;
  if (
    /^(ch|char|character|letter)$/.test(letter ? file.textOf(letter) : "") ||
    /(^w|W)ords$/.test(nameOf(list) ?? "")
  )
    decline("the inner lists may be text");
  const changes = changesIn(file, [inner.body]);
  if (![list, firstListOf(source)].every((one) => isListStable(file, one, changes)))
    decline("the source changes on the way");
  const parameter = term("parameter", named?.name ?? "", [], {
    value: { elementOf: list },
    id: "parameter:row()",
    type: row.term.type,
  });
  const rows = [
    named && variable(named.name, named),
    outer.index && member(list, variable(outer.index.name, outer.index)),
  ];
  const ofRow = (value: Term): Term => {
    const result = substitute(value, (part) =>
      rows.some((one) => same(one, part)) ? parameter : undefined,
    );
    const isForeign = ({ op, binding }: Term): boolean =>
      op === "call" || op === "syntax" || (!!binding && contains(outer.node, binding.id));
    return mentions(result, parameter) && !someTerm(result, isForeign)
      ? result
      : decline("the inner list is not a part of the outer element");
  };
  const held = ofRow(firstListOf(source));
  if (guard && !isStable(file, guard, changes)) decline("the source changes on the way");
  // What a filter shows of an element's type does not reach the next callback.
  if (guard && file.isChecked) decline("a narrowed type would be lost");
  const kept = guard ? method(list, "filter", term("lambda", "", [parameter, ofRow(guard)])) : list;
  const joined = same(held, parameter)
    ? method(kept, "flat")
    : method(kept, "flatMap", term("lambda", "", [parameter, held]));
  return {
    loop: { ...inner, node: outer.node, statement: outer.statement, head: outer.head },
    source: {
      ...source,
      shape: {
        kind: "list",
        list: { ...joined, type: () => listOf(source.inputs[0]!.term.type!) },
        skip: 0,
        trim: 0,
      },
      flattens: { outer: list, inner: firstListOf(source) },
    },
  };
}

const isAbsorbed = (statement: Node, { absorbed }: Source): boolean =>
  statement.type === "VariableDeclaration" &&
  statement.declarations.every((one) => absorbed.includes(one));

const isPlainWalk = (loop: Loop, source: Source): boolean =>
  !!loop.statement &&
  !loop.manner &&
  !loop.seededInHead &&
  !loop.callback?.async &&
  loop.conditions.length === 0 &&
  isWholeList(source) &&
  !source.backwards &&
  !source.usesIndex &&
  !source.slice;

/** Takes one test of the outer element off the front: `if (…) continue;`, or an `if` around the rest. */
function withoutGuard(
  { file, callback }: Loop,
  statements: Node[],
): { statements: Node[]; guard?: Term } {
  const [first, ...rest] = statements;
  if (first?.type !== "IfStatement" || first.alternate) return { statements };
  const guarded = statementsOf(first.consequent);
  const [jump] = guarded;
  const skips = callback
    ? jump?.type === "ReturnStatement" && !jump.argument
    : jump?.type === "ContinueStatement" && !jump.label;
  if (!skips && rest.length > 0) return { statements };
  const isLoop = (statement?: Node): boolean =>
    !!statement && (isLoopStatement(statement) || statement.type === "ExpressionStatement");
  const inner = skips ? rest : guarded;
  if (!isLoop(inner[0])) return { statements };
  const test = readTerm(file, first.test);
  return { statements: inner, guard: skips ? not(test) : test };
}
