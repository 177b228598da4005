import { decline } from "../decline.ts";
import { typeOf } from "../evidence/infer.ts";
import {
  findAll,
  isFunction,
  statementsOf,
  unwrap,
  type FunctionNode,
  type MethodCall,
  type Node,
  type NodeOf,
} from "../syntax/ast.ts";
import { purityOf } from "../syntax/effects.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { asMethod, asStatic, isGlobal } from "../terms/match.ts";
import { Polynomial } from "../terms/polynomial.ts";
import { readTerm } from "../terms/read.ts";
import { fieldsOf, ONE, type Term } from "../terms/term.ts";
import type { Range } from "../types.ts";
import { readArithmetic } from "./arithmetic.ts";
import { asArrayMethod, isInOptionalChain, walkingCall } from "./call-forms.ts";
import { liftCounter, withOwnCounter } from "./counter.ts";
import { liftDrain } from "./drain.ts";
import { CALLBACK_FORMS, type Form, type Loop } from "./loop.ts";
import { requireDisposable } from "./stability.ts";

const GAP = String.raw`(?:\s|/\*[^]{0,200}?\*/)*`;
/** These already say what they do, unless the callback takes an index. */
const WITH_INDEX = String.raw`(?:map|flatMap|filter|some|every|findIndex)\s*\(\s*(?:async\s*)?(?:function[\s\w$]*)?\((?:[^()]|\([^()]*\))*?,`;

/** How the forms that `lift` takes begin. */
export const LOOP_TEXT = new RegExp(
  String.raw`\b(?:for|while)${GAP}\(|\bdo\s*\{|\.\s*(?:(?:forEach|each|reduce(?:Right)?)\s*[(<]|${WITH_INDEX})|\b(?:each|forEach|reduce)\(|\bArray\s*\.from\s*[(<]`,
);

/** Brings a loop statement or an iterating call to the one form, or declines. */
export function lift(file: SourceFile, node: Node): Loop {
  switch (node.type) {
    case "ForStatement":
    case "WhileStatement": {
      const frame = statementFrame(file, node);
      const form = node.type === "ForStatement" ? "for" : "while";
      const drained = liftDrain(file, node, frame.statement!);
      if (drained) return { ...frame, form, ...drained };
      return { ...frame, form, ...liftCounter(file, node, frame.statement!) };
    }
    case "DoWhileStatement": {
      const frame = statementFrame(file, node);
      const head = { start: node.start, end: node.start + "do".length };
      const counted = liftCounter(file, node, frame.statement!);
      const stepsInTest =
        !counted.counter!.backwards &&
        node.test.type === "BinaryExpression" &&
        node.test.left.type === "UpdateExpression";
      if (!(counted.stepStatement || stepsInTest) || counted.conditions.length > 0)
        decline("the first step is not like the others");
      return { ...frame, head, form: "while", manner: "at-least-once", ...counted };
    }
    case "ForOfStatement":
    case "ForInStatement":
      return liftIteration(file, node);
    default:
      return liftCall(file, walkingCall(file, node) ?? decline("it is not a loop"));
  }
}

function statementFrame(file: SourceFile, node: Node & { body: Node }): Omit<Loop, "form"> {
  const parent = file.parent(node);
  const labelled = parent?.type === "LabeledStatement" ? parent : undefined;
  const close = file.text.lastIndexOf(")", node.body.start - 1);
  return {
    file,
    node,
    statement: labelled ?? node,
    label: labelled?.label.name,
    head: { start: node.start, end: close + 1 },
    body: node.body,
    statements: statementsOf(node.body),
    conditions: [],
    constants: new Map(),
  };
}

function liftIteration(file: SourceFile, node: NodeOf<"ForOfStatement" | "ForInStatement">): Loop {
  if (node.type === "ForOfStatement" && node.await) decline("the source is asynchronous");
  const { left } = node;
  const element = left.type === "VariableDeclaration" ? left.declarations[0]!.id : left;
  if (left.type !== "VariableDeclaration") {
    requireDisposable(
      file,
      file.scopes.resolve(left) ?? decline("the element is stored elsewhere"),
      node,
    );
  } else if (left.kind.includes("using")) decline("each element is disposed of");
  const form = node.type === "ForOfStatement" ? "for-of" : "for-in";
  const loop: Loop = {
    ...statementFrame(file, node),
    form,
    element,
    over: readTerm(file, node.right),
  };

  const list = form === "for-of" ? asMethod(loop.over, "entries") : undefined;
  if (!list || list.args.length > 0 || element.type !== "ArrayPattern")
    return form === "for-of" ? withOwnCounter(loop) : loop;
  const [position, item, ...rest] = element.elements;
  const index = file.scopes.resolve(position);
  const { kind } = typeOf(file, list.receiver);
  const isArray =
    kind === "array" || (kind === "unknown" && /^(i|j|n|idx|\w*index)$/i.test(index?.name ?? ""));
  if (!index || !isArray || rest.length > 0 || item?.type === "RestElement") return loop;
  return { ...loop, over: list.receiver, element: item ?? undefined, index };
}

/** From the method's name to the end of the callback's parameters. */
export function headOfCall(file: SourceFile, { call, name }: MethodCall): Range {
  const callee = unwrap(call.callee);
  const start = callee.type === "MemberExpression" ? callee.property.start : call.start;
  const last = call.arguments.find(isFunction)?.params.at(-1);
  if (!last) return { start, end: start + name.length };
  const closing = /^\s*\)/.exec(file.text.slice(last.end, last.end + 40));
  return { start, end: last.end + (closing?.[0].length ?? 0) };
}

function liftCall(file: SourceFile, written: MethodCall): Loop {
  const { view, manner } = asArrayMethod(file, written);
  const { call, name, args } = view;
  const isFrom = name === "from" && file.scopes.isGlobal(view.receiver, "Array");
  const form =
    (isFrom ? "map" : CALLBACK_FORMS.find((known) => known === name)) ??
    decline("it is not a loop");
  const [callback, ...others] = isFrom ? args.slice(1) : args;
  if (!isFunction(callback) || !callback.body) return decline("the callback is not written here");
  const sharesThis = form !== "reduce" && others[0]?.type === "ThisExpression";
  if (
    others.length > (form === "reduce" || sharesThis ? 1 : 0) ||
    others[0]?.type === "SpreadElement"
  )
    decline("there are more arguments");
  const isCutShort = /\?\./.test(file.textOf(view.receiver)) && isInOptionalChain(view.receiver);
  if (!manner && (view.optional || isCutShort)) decline("the source may be missing");
  requirePlainCallback(file, callback, form, sharesThis);

  const parameters: Node[] = [...callback.params];
  const accumulator = form === "reduce" ? parameters.shift() : undefined;
  const [element, position, whole] = parameters;
  const parent = file.parent(manner === "optional" ? file.parent(call)! : call);
  const loop: Loop = {
    manner,
    file,
    form,
    node: call,
    statement: form === "forEach" && parent?.type === "ExpressionStatement" ? parent : undefined,
    head: headOfCall(file, written),
    body: callback.body,
    statements: statementsOf(callback.body),
    conditions: [],
    constants: new Map(),
    callback,
    element,
    index: position && (file.scopes.resolve(position) ?? decline("the index is destructured")),
    accumulator,
    seed: form === "reduce" ? others[0] : undefined,
  };
  if (manner && manner !== "optional" && position) decline("the callback takes an index or a key");
  if (form === "forEach" && !loop.statement) decline("forEach is used as a value");
  if (loop.index && file.scopes.isReassigned(loop.index)) decline("the body moves the index");

  const over = readTerm(file, isFrom ? args[0]! : view.receiver);
  const count = isFrom
    ? (fieldsOf(over)?.get("length") ?? holeCount(over) ?? filledCount(over))
    : filledCount(over);
  if (count) return withCount(loop, count);
  if (isFrom) decline("Array.from already says it");
  const list = whole && (file.scopes.resolve(whole) ?? decline("the list is destructured"));
  if (list) loop.constants.set(list, over);
  return { ...loop, over };
}

function requirePlainCallback(
  file: SourceFile,
  callback: FunctionNode,
  form: Form,
  sharesThis: boolean,
): void {
  if (callback.generator || (callback.async && form !== "map" && form !== "forEach")) {
    decline("the callback is asynchronous");
  }
  if (callback.params.some(({ type }) => type === "RestElement" || type === "AssignmentPattern")) {
    decline("the callback has default or rest parameters");
  }
  if (callback.type === "ArrowFunctionExpression") return;
  const usesOwnContext = (node: Node): boolean =>
    (node.type === "ThisExpression" && !sharesThis) ||
    (node.type === "Identifier" && (node.name === "arguments" || node.name === callback.id?.name));
  if (
    findAll(callback.body!, usesOwnContext).length > 0 ||
    file.textOf(callback.params[0] ?? callback).startsWith("this")
  ) {
    decline("the callback uses its own this, arguments or name");
  }
}

/** The `n` of `Array(n)`. */
function holeCount(list: Term): Term | undefined {
  const isSized = (list.op === "new" || list.op === "call") && isGlobal(list.args[0], "Array");
  return isSized && list.args.length === 2 ? list.args[1] : undefined;
}

/** The `n` of `[...Array(n)]`, `Array(n).fill(0)` and `Array.from({ length: n })`. */
function filledCount(list: Term): Term | undefined {
  const [only] = list.args;
  if (list.op === "array" && list.args.length === 1 && only!.op === "spread")
    return holeCount(only!.args[0]!);
  const fill = asMethod(list, "fill");
  if (fill && fill.args.length <= 1) return holeCount(fill.receiver);
  const from = asStatic(list, "Array", "from");
  return from?.args.length === 1
    ? (fieldsOf(from.args[0]!)?.get("length") ?? holeCount(from.args[0]!))
    : undefined;
}

function withCount(loop: Loop, count: Term): Loop {
  const { file, element } = loop;
  const filler = element && file.scopes.resolve(element);
  if (element && (!filler || file.scopes.references(filler).some(({ reads }) => reads)))
    decline("the filler is read");
  const isPure =
    count.node && purityOf(file, count.node) === "pure" && loop.callback!.params.length < 3;
  const end = (isPure && readArithmetic(loop, count.node!)) || decline("the count is not known");
  const counter = {
    first: Polynomial.of(0),
    end: Polynomial.of(end),
    step: ONE,
    backwards: false,
    count,
  };
  return { ...loop, element: undefined, counter };
}
