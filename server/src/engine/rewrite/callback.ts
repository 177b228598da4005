import type { Doc } from "prettier";
import { decline } from "../decline.ts";
import type { Stage } from "../loops/pipeline.ts";
import { annotationOf } from "../syntax/ast.ts";
import type { Node } from "../syntax/ast.ts";
import { and, not } from "../terms/logic.ts";
import { conditional, FALSE, INDEX, same } from "../terms/term.ts";
import type { Temporary, Term } from "../terms/term.ts";
import type { Draft } from "./draft.ts";
import { arrow, assignment, block, ifStatement, returning, verbatim } from "./layout.ts";
import { code, word } from "./print.ts";
import type { Scope } from "./print.ts";
import { planTemporaries, prunedPattern, tuplePattern } from "./temporaries.ts";
import type { Plan, Surroundings } from "./temporaries.ts";

/** A value that a callback is given, whole or as a part of its parameter. */
export interface Item {
  term: Term;
  name(): string;
  /** The user's name or pattern for it, if that is still in use. */
  target?: Node;
}

/** What each element of a stream is. `parameters`: the items are separate arguments. */
export interface Element {
  layout: "single" | "tuple" | "record" | "parameters";
  items: Item[];
}

export interface Context extends Pick<Surroundings, "tested" | "repeated"> {
  element: Element;
  /** The name of the second parameter, where that is the loop's index. */
  index?: () => string;
  /** Other terms that can be written with the items, by id. */
  derived: ReadonlyMap<string, Term>;
  casts: ReadonlyMap<string, string>;
}

export interface Guarded {
  /** Tests to make first, in order. */
  guards?: readonly Stage[];
  /** The result when one of them fails. Default: false. */
  otherwise?: Term;
}

/** Writes a function of one element that computes `result`, with the user's temporaries. */
export function writeCallback(
  draft: Draft,
  context: Context,
  result: Term,
  { guards = [], otherwise = FALSE }: Guarded = {},
): Term {
  const { items } = context.element;
  const ids = new Set([
    ...items.map(({ term }) => term.id),
    ...context.derived.keys(),
    ...(context.index ? [INDEX.id] : []),
  ]);
  const around = (declared: Set<number>, passed: readonly Stage[]): Surroundings => ({
    file: draft.file,
    named: ids,
    declared,
    repeated: context.repeated,
    tested: new Set([...context.tested, ...passed.map(({ origin, test }) => origin ?? test.id)]),
  });

  const tests = guards.map(({ test }) => test);
  const joined =
    guards.length === 0
      ? result
      : same(otherwise, FALSE)
        ? and(...tests, result)
        : conditional(and(...tests), result, otherwise);
  let steps = [joined];
  let plans = [planTemporaries(joined, around(new Set(), []))];
  if (plans[0]!.isAwkward && guards.length > 0) {
    const declared = new Set<number>();
    steps = [...tests, result];
    plans = steps.map((step, at) => {
      const plan = planTemporaries(step, {
        ...around(declared, guards.slice(0, at)),
        isFollowed: at < guards.length,
      });
      for (const temporary of plan.declarations) declared.add(temporary.start);
      return plan;
    });
  }
  if (plans.some(({ isImpossible }) => isImpossible))
    decline("a temporary cannot be repeated in a callback");
  draft.movesCalls ||= plans.some(({ movesCalls }) => movesCalls);

  const { parameters, names, unpacked } = parametersOf(draft, context, plans);
  const declared = new Set([...unpacked].map(({ start }) => start));
  // A callback that only looks at values it is handed cannot notice when a call was made.
  const isInert = (term: Term): boolean =>
    ids.has(term.id) ||
    term.op === "literal" ||
    term.binding?.kind === "const" ||
    (/^(unary|binary|logical)$/.test(term.op) && term.args.every(isInert));
  const scope = draft.scope(!steps.every(isInert), { names, declared, casts: context.casts });
  const { printer, style } = draft;
  const statements = plans.flatMap((plan, at): Doc[] => {
    for (const { start } of plan.declarations) declared.add(start);
    const own = plan.declarations.filter((temporary) => !unpacked.has(temporary));
    const declarations = own.flatMap((temporary) =>
      writeDeclaration(draft, temporary, scope, namesRead(plans)),
    );
    if (at === plans.length - 1) return declarations;
    const leave = returning(printer.print(otherwise, scope), style);
    return [...declarations, ifStatement(printer.print(not(steps[at]!), scope).doc, leave)];
  });
  if (statements.length === 0) return code(printer.arrow(parameters, joined, scope));
  statements.push(returning(printer.print(steps.at(-1)!, scope), style));
  return code(arrow(printer.parameterList(parameters), block(statements), "bracketed"));
}

const namesRead = (plans: Plan[]): Set<string> => new Set(plans.flatMap(({ names }) => [...names]));

function parametersOf(
  draft: Draft,
  { element, index, derived }: Context,
  plans: Plan[],
): { parameters: string[]; names: Map<string, Term>; unpacked: Set<Temporary> } {
  const { file } = draft;
  const readsOf = (id: string): number =>
    plans.reduce((total, { reads }) => total + (reads.get(id) ?? 0), 0);
  const declarations = plans.flatMap((plan) => plan.declarations);
  const names = new Map<string, Term>();
  const unpacked = new Set<Temporary>();
  const usesDerived = [...derived.keys()].some(readsOf);
  const texts = element.items.map((item) => {
    const own = declarations.find(({ pattern }) => pattern && pattern === item.target);
    if (own && readsOf(item.term.id) === 1) {
      unpacked.add(own);
      return prunedPattern(file, item.target!, namesRead(plans));
    }
    if (readsOf(item.term.id) === 0 && !usesDerived) return "";
    names.set(item.term.id, word(item.name()));
    const isAnnotated =
      element.layout === "single" &&
      item.target?.type === "Identifier" &&
      annotationOf(item.target);
    return isAnnotated ? `${item.name()}: ${file.textOf(isAnnotated)}` : item.name();
  });
  for (const [id, term] of derived) names.set(id, term);

  const isUsed = texts.some(Boolean);
  const parameters =
    element.layout === "parameters"
      ? texts.map((text) => text || "_")
      : !isUsed
        ? []
        : element.layout === "tuple"
          ? [tuplePattern(texts)]
          : element.layout === "record"
            ? [`{ ${texts.filter(Boolean).join(", ")} }`]
            : texts;
  if (index && readsOf(INDEX.id) > 0 && !names.has(INDEX.id)) {
    names.set(INDEX.id, word(index()));
    return {
      parameters: [parameters[0] ?? draft.freshName(["_", "unused"]), index()],
      names,
      unpacked,
    };
  }
  return { parameters, names, unpacked };
}

function writeDeclaration(
  draft: Draft,
  temporary: Temporary,
  scope: Scope,
  names: Set<string>,
): Doc[] {
  const { file, printer, style } = draft;
  const { kind, keyword, pattern, value } = temporary;
  const statement =
    kind === "statements" ? value.node : pattern && file.parent(file.parent(pattern)!);
  const comments: Doc[] = [];
  if (
    statement &&
    (kind === "statements" ||
      (statement.type === "VariableDeclaration" && statement.declarations[0]!.id === pattern))
  ) {
    for (
      let comment = file.commentBefore(statement.start);
      comment;
      comment = file.commentBefore(comment.start)
    ) {
      if (file.text.slice(file.lineStart(comment.start), comment.start).trim() !== "") break;
      comments.unshift(verbatim(file, comment));
    }
  }
  if (kind === "statements") return [...comments, printer.print(value, scope).doc];
  const target = `${keyword || "const"} ${kind === "pattern" && !temporary.pinned ? prunedPattern(file, pattern!, names) : temporary.target}`;
  const isBare = value.op === "literal" && !value.node && !value.via && keyword !== "const";
  return [
    ...comments,
    isBare ? target + style.semicolon : assignment(target, printer.print(value, scope), style),
  ];
}
