/** The sources that are not idioms themselves: a list, a range of numbers, and entries. */
import { decline } from "../../decline.ts";
import { isBulkData, mayBeSetOrMap } from "../../evidence/hints.ts";
import { typeOf } from "../../evidence/infer.ts";
import { findAll, type Node } from "../../syntax/ast.ts";
import { purityOf } from "../../syntax/effects.ts";
import type { Reference } from "../../syntax/scopes.ts";
import { SourceFile } from "../../syntax/source-file.ts";
import {
  asMethod,
  asStatic,
  isPath,
  lengthOwner,
  operands,
  propertyName,
} from "../../terms/match.ts";
import { Polynomial } from "../../terms/polynomial.ts";
import {
  binary,
  call,
  INDEX,
  method,
  ONE,
  same,
  TRUE,
  variable,
  type Term,
} from "../../terms/term.ts";
import {
  elementOf,
  listOf,
  NUMBER,
  required,
  STRING,
  UNKNOWN,
  type Type,
} from "../../terms/type.ts";
import { readArithmetic } from "../arithmetic.ts";
import { stepsOf, type Loop } from "../loop.ts";
import { isListStable } from "../stability.ts";
import { onlyPicks } from "../winners.ts";
import { completeSource, input, requireNotCaptured, type Input, type Source } from "./source.ts";
import { readsOf, spanOf, type Survey } from "./subscripts.ts";

export function elementInput(
  loop: Loop,
  position: number,
  list: Term,
  reads: Node[],
  target?: Node,
): Input {
  return input(
    position,
    () => elementOf(typeOf(loop.file, list)),

    reads,
    target,
  );
}

export function plainSource(loop: Loop, found: Survey): Source {
  const { file, over, counter } = loop;
  // What is iterated is evaluated once, so a winner may replace the variable that chose it.
  const isSettled = (list: Term): boolean =>
    isListStable(file, list, found.changes) || (!!over && !loop.index && onlyPicks(loop));
  if (over && !isSettled(over)) decline("the source changes on the way");
  const entries = over && entriesSource(loop, over, found);
  if (entries) return entries;

  const span = spanOf(loop);
  const reads = span ? readsOf(found.subscripts, span.list) : [];
  if (span && (over || reads.length > 0 || keepsIndex(loop))) {
    if (!isSettled(span.list)) decline("the source changes on the way");
    const { kind } = typeOf(file, span.list);
    if (kind === "object" || kind === "mixed") decline("the source is not a list");
    // A Map's forEach gives values where iteration gives entries, and a Set's gives no index.
    const isVisitedOtherwise = kind === "set" ? !!loop.index : mayBeSetOrMap(file, span.list);
    if (loop.callback && isVisitedOtherwise) decline("the source may be a Map");
    return completeSource(loop, {
      shape: { kind: "list", ...span },
      inputs: [elementInput(loop, 0, span.list, reads, loop.element)],
    });
  }
  const part = sliceSource(loop, found) ?? numbersSource(loop, found);
  if (part) return part;
  if (!counter?.count || !Polynomial.of(counter.step).equals(1))
    return decline("the index does not count from 0 or 1");
  const index = counter.first.equals(0) ? INDEX : binary(INDEX, "+", ONE);
  return completeSource(loop, {
    shape: { kind: "range", count: counter.count },
    inputs: [],
    index,
  });
}

/** `best = i`, in a loop that compares. */
function keepsIndex(loop: Loop): boolean {
  const { file, index, body } = loop;
  const isKept = ({ node }: Reference): boolean =>
    file.parent(node)!.type === "AssignmentExpression";
  return !!index && file.scopes.referencesIn(index, body).some(isKept) && onlyPicks(loop);
}

/** A walk between two positions of one list. One that starts at 0 or 1 is a count, unless it seeks an extreme. */
function sliceSource(loop: Loop, { subscripts, changes }: Survey): Source | undefined {
  const { file, counter } = loop;
  const whole = subscripts[0]?.list;
  if (!whole || !counter?.written || !Polynomial.of(counter.step).equals(1)) return undefined;
  const reads = readsOf(subscripts, whole);
  const compares = onlyPicks(loop) || /\bMath\.m(in|ax)\(/.test(file.textOf(loop.body));
  const isPart = compares || counter.first.integer === undefined;
  if (reads.length < subscripts.length || !isPart || !isListStable(file, whole, changes))
    return undefined;
  const slice = { whole, ...counter.written };
  if (mayLeaveList(file, slice.from, reads)) return undefined;
  const source = completeSource(loop, {
    shape: { kind: "list", list: sliceOf(file, slice), skip: 0, trim: 0 },
    inputs: [elementInput(loop, 0, whole, reads)],
    slice,
  });
  return source.usesIndex ? undefined : source;
}

/** It starts at a difference, which `slice` would count from the end, or is ready for an element that is not there. */
export function mayLeaveList(file: SourceFile, from: Term, reads: Node[]): boolean {
  const isGuarded = (read: Node): boolean => {
    const parent = file.parent(read)!;
    return (
      (parent.type === "MemberExpression" && parent.optional) ||
      (parent.type === "LogicalExpression" && parent.left === read)
    );
  };
  return !!operands(from, "-") || reads.some(isGuarded);
}

/** A search for the number, or the position, with the extreme key. The numbers are its elements. */
function numbersSource(loop: Loop, { subscripts }: Survey): Source | undefined {
  const { file, counter, index } = loop;
  const isByOnes = !!counter?.written && Polynomial.of(counter.step).equals(1);
  if (!isByOnes || !index || loop.callback || !onlyPicks(loop)) return undefined;
  const uses = stepsOf(loop).flatMap((step) => file.scopes.referencesIn(index, step));
  if (
    uses.length === 0 ||
    counter.inlineStep ||
    subscripts.some(({ list }) => isBulkData(file, list))
  )
    return undefined;
  requireNotCaptured(loop, uses[0]!.node);
  const number = {
    ...input(
      0,
      () => NUMBER,
      uses.map(({ node }) => node),
    ),
    name: index.name,
  };
  return {
    shape: { kind: "list", list: numbersOf(counter.written!), skip: 0, trim: 0 },
    access: "method",
    backwards: false,
    inputs: [number],
    meanings: new Map(number.reads.map((read) => [read, number.term])),
    index: number.term,
    usesIndex: false,
    absorbed: [],
    numbers: counter.written,
  };
}

/** It stands for a library's `range`, which the judge picks. */
export const numbersOf = ({ from, until }: NonNullable<Source["numbers"]>): Term => ({
  ...call(variable("range"), from, until),
  type: () => listOf(() => NUMBER),
});

export function sliceOf(
  file: SourceFile,
  { whole, from, until }: NonNullable<Source["slice"]>,
): Term {
  const bounds = same(lengthOwner(until), whole) ? [from] : [from, until];
  return {
    ...method(whole, "slice", ...bounds),
    type: () => listOf(() => elementOf(typeOf(file, whole))),
  };
}

function entriesSource(loop: Loop, over: Term, found: Survey): Source | undefined {
  const { file, element, form } = loop;
  const isMap = typeOf(file, over).kind === "map";
  if (isMap && form === "forEach") {
    const key = loop.callback!.params[1];
    return pairs({ ...loop, index: undefined }, over, "map", key, element);
  }
  const view = asStatic(over, "Object", "keys", "entries");
  // A cast gives the keys a type that a call of our own would not.
  if (loop.index || over.casts || (form === "reduce" && !loop.seed))
    return form === "for-in" ? decline("the object is cast") : undefined;
  if (form === "for-in" || view?.name === "keys")
    return keysSource(loop, view?.args[0] ?? over, found);

  const map = isMap ? over : asMethod(over, "entries")?.receiver;
  const owner = view?.args[0] ?? (map && typeOf(file, map).kind === "map" ? map : undefined);
  if (!owner || element?.type !== "ArrayPattern" || element.elements.length > 2) return undefined;
  if (
    element.elements.some(
      (part) => part?.type === "RestElement" || part?.type === "AssignmentPattern",
    )
  )
    return undefined;
  const [key, value] = element.elements;
  return pairs(loop, owner, view ? "object" : "map", key ?? undefined, value ?? undefined);
}

/** A walk over keys that looks each value up is a walk over entries. */
function keysSource(loop: Loop, owner: Term, found: Survey): Source | undefined {
  const { file, element, form } = loop;
  if (form === "for-in" && /^(array|string|typed-array)$/.test(typeOf(file, owner).kind))
    decline("for…in walks a list");
  if (!isListStable(file, owner, found.changes)) decline("the source changes on the way");
  const binding = file.scopes.resolve(element);
  const isRepeatable = isPath(owner) && purityOf(file, owner.node!) === "pure";
  if (!binding || !isRepeatable)
    return form === "for-in" ? decline("the object has no name") : undefined;

  const key = variable(binding.name, binding);
  const reads: Node[] = [];
  const meanings = new Map<Node, Term>();
  const isLookup = (node: Node): boolean =>
    node.type === "CallExpression" || (node.type === "MemberExpression" && node.computed);
  for (const node of stepsOf(loop).flatMap((step) => findAll(step, isLookup))) {
    const term = readArithmetic(loop, node);
    const parent = file.parent(node)!;
    const isCalled = parent.type === "CallExpression" && parent.callee === node;
    if (term?.op === "member" && same(term.args[0], owner) && same(term.args[1], key) && !isCalled)
      reads.push(node);
    else if (term && isOwnKeyTest(term, owner, key)) meanings.set(node, TRUE);
  }
  if (form !== "for-in" && reads.length === 0) return undefined;
  const [first] = loop.statements;
  const isFiltered =
    first?.type === "IfStatement" &&
    [...meanings.keys()].some((test) => test.start < first.test.end);
  return pairs(loop, owner, "object", element, undefined, {
    reads,
    meanings,
    inherited: form === "for-in" && !isFiltered,
  });
}

function isOwnKeyTest(test: Term, owner: Term, key: Term): boolean {
  const view = asMethod(test, "hasOwnProperty", "hasOwn", "call");
  if (!view || (view.name === "call" && propertyName(view.receiver) !== "hasOwnProperty"))
    return false;
  const [subject, asked] =
    view.name === "hasOwnProperty" ? [view.receiver, ...view.args] : view.args;
  return same(subject, owner) && same(asked, key);
}

function pairs(
  loop: Loop,
  owner: Term,
  of: "object" | "map",
  key: Node | undefined,
  value: Node | undefined,
  {
    reads = [],
    meanings,
    inherited = false,
  }: { reads?: Node[]; meanings?: Map<Node, Term>; inherited?: boolean } = {},
): Source {
  const type = (): Type => typeOf(loop.file, owner);
  const valueType = (): Type => {
    const stored = (of === "map" ? elementOf(type()).field?.("1") : type().field?.()) ?? UNKNOWN;
    return stored.nullable === "unchecked" ? required(stored) : stored;
  };
  return completeSource(loop, {
    shape: { kind: "entries", owner, of, inherited },
    meanings,
    inputs: [
      input(
        0,
        () => (of === "map" ? (type().key?.() ?? UNKNOWN) : STRING),

        [],
        key,
      ),
      input(1, valueType, reads, value),
    ],
  });
}
