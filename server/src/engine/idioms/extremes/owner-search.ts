/** The search for the element that has an extreme key, however that extreme was computed. */
import { attempt, decline } from "../../decline.ts";
import { typeOf } from "../../evidence/infer.ts";
import { executeFunction } from "../../loops/execute.ts";
import type { Stage } from "../../loops/pipeline.ts";
import { calledSource, input } from "../../loops/sources/source.ts";
import { codeBetween, isListStable, isStable } from "../../loops/stability.ts";
import {
  contains,
  isFunction,
  keyName,
  methodCall,
  type MethodCall,
  type Node,
} from "../../syntax/ast.ts";
import { purityOf, targetsOf } from "../../syntax/effects.ts";
import { isExported } from "../../syntax/flow.ts";
import { changesIn } from "../../syntax/places.ts";
import type { Binding } from "../../syntax/scopes.ts";
import type { SourceFile } from "../../syntax/source-file.ts";
import { asCopy, asEquality, asMethod, asStatic, isPath } from "../../terms/match.ts";
import { readTerm } from "../../terms/read.ts";
import {
  array,
  binary,
  cast,
  INDEX,
  literal,
  member,
  method,
  readsInput,
  replaceTerm,
  same,
  term,
  UNDEFINED,
  type Term,
} from "../../terms/term.ts";
import { UNKNOWN } from "../../terms/type.ts";
import type { Chain, Plan } from "../plan.ts";
import { unseeded, type Direction, type Start } from "./ordering.ts";

export interface Lookup extends Pick<Plan, "chains" | "spent" | "readsWell"> {
  direction: Direction;
  list: Term;
  key: Term;
}

/** A key of each element of a list, in terms of ELEMENT. */
interface Keys {
  list: Term;
  key: Term;
}

/** Code that computes an extreme key. */
export interface FirstPass extends Keys {
  direction: Direction;
  start?: Start;
  /** A number that the extreme has to reach. */
  floor?: Term;
  /** The expression that gives the extreme, or the one read of the variable in which a loop left it. */
  value: Node;
  /** That loop, and its variable's declarator. */
  spent?: Node[];
  /** The judge is told of its calls, so the search may make the same. */
  mayCall?: boolean;
}

export const BY_MATH = { takesTies: false, coerces: "result" } as const;
export const ELEMENT = input(0, () => UNKNOWN).term;
const NAME = term("input", "name");
const VALUE = term("input", "value");

export function ownerSearch(file: SourceFile, first: FirstPass): Lookup | undefined {
  const { direction, start, floor, value } = first;
  const parent = file.parent(value)!;
  const holder = parent.type === "VariableDeclarator" ? file.scopes.resolve(parent.id) : undefined;
  const use = holder ? onlyRead(file, holder) : value;
  const callback = use && file.enclosingFunction(use);
  const search = callback && methodCall(file.parent(callback)!);
  const found = search && foundBy(file, search);
  if (!found || search.optional) return undefined;
  if (search.args.length !== 1 || search.args[0] !== callback) return undefined;

  if (!first.mayCall && purityOf(file, callback.body!, callback) !== "pure") return undefined;

  const list = readTerm(file, search.receiver);
  const source = calledSource(file, list, callback.params[0]);
  const element = source.inputs[0]!.term;
  const equality = asEquality(resultFor(file, callback, element) ?? UNDEFINED);
  const at = equality?.equal ? equality.sides.findIndex(({ node }) => node === use) : -1;
  const key = at >= 0 && equality!.sides[1 - at]!;
  if (!key || !readsInput(key)) return undefined;

  const lost: Binding[] = [];
  const computed = underlying(file, first, { followed: lost });
  const readings = [false, true].map((mayBeShared): Trail => ({ followed: [], mayBeShared }));
  const kept = readings.find((trail) => {
    const searched = underlying(file, { list, key }, trail);
    return same(computed?.list, searched?.list) && same(computed?.key, searched?.key);
  })?.followed;
  if (!computed || !kept) return undefined;

  const spent = [...(first.spent ?? []), ...(holder ? [parent] : [])];
  spent.push(...lost.map(({ declaration }) => declaration));
  const parts = [...spent, ...kept.map(({ declaration }) => declaration)];
  for (const part of parts) {
    const between = codeBetween(file, part, search.call);
    const block = file.parent(file.statementAround(part))!;
    if (!between || !contains(block, search.call)) return undefined;
    const statement = file.statementAround(search.call);
    const changes = changesIn(file, [file.statementAround(part), ...between, statement]);
    const isQuiet = between.every(
      (other) => spent.includes(other) || purityOf(file, other) === "pure",
    );
    if (
      !isQuiet ||
      ![computed.list, list].every((one) => isListStable(file, one, changes)) ||
      !isStable(file, key, changes)
    )
      decline("something happens before the search");
  }

  const mayBeMissing = asMethod(key, "get") || typeOf(file, key).nullable;
  const ranked = file.isTypeScript && mayBeMissing ? cast(key, "!") : key;
  const extreme = { ...unseeded(direction, ranked, BY_MATH), ...(start && { start }) };
  const stages: Stage[] = floor
    ? [{ kind: "filter", test: binary(ranked, direction === "min" ? "<=" : ">=", floor) }]
    : [];
  const result =
    search.name === "findIndex"
      ? { value: INDEX, otherwise: literal(-1) }
      : { value: element, otherwise: search.name === "find" ? UNDEFINED : undefined };
  const chain: Chain = {
    source,
    stages,
    ending: { kind: "extreme-element", extreme },
    results: [{ to: { node: found }, ...result }],
  };
  return { direction, list, key, chains: [chain], spent };
}

/** The expression that gives the first hit. */
function foundBy(file: SourceFile, { name, call }: MethodCall): Node | undefined {
  if (/^find(Index)?$/.test(name)) return call;
  const first = file.parent(call)!;
  const isFirst =
    first.type === "MemberExpression" && first.object === call && keyName(first) === "0";
  const isRead = !targetsOf(file.parent(first) ?? first).includes(first);
  return name === "filter" && isFirst && isRead ? first : undefined;
}

function onlyRead(file: SourceFile, binding: Binding): Node | undefined {
  if (!file.scopes.constantValue(binding) || isExported(file, binding)) return undefined;
  const reads = file.scopes.references(binding).filter((use) => use.reads);
  return reads.length === 1 ? reads[0]!.node : undefined;
}

/** What a function of one element gives, if that is one expression. */
function resultFor(file: SourceFile, callback: Node | undefined, element: Term): Term | undefined {
  if (!isFunction(callback) || callback.async || callback.generator) return undefined;
  const hasOwnThis =
    callback.type !== "ArrowFunctionExpression" &&
    /\b(this|arguments)\b/.test(file.textOf(callback));
  const tree = hasOwnThis ? undefined : attempt(() => executeFunction(file, callback, [element]));
  return tree && tree.kind !== "fork" ? tree.value : undefined;
}

interface Trail {
  /** The constants that were seen through. */
  followed: Binding[];
  /** They stay, so other code may read them too. */
  mayBeShared?: boolean;
}

/** The same keys as those of a list or table that has a name, so that two spellings can be compared. */
function underlying(file: SourceFile, { list, key }: Keys, trail: Trail): Keys | undefined {
  const next = (inner: Term, innerKey: Term | undefined): Keys | undefined =>
    innerKey && underlying(file, { list: inner, key: innerKey }, trail);
  const mapped = asMethod(list, "map");
  if (mapped?.args.length === 1) {
    const callback = mapped.args[0]!.node;
    const isPure = isFunction(callback) && purityOf(file, callback.body!, callback) === "pure";
    const made = isPure ? resultFor(file, callback, ELEMENT) : undefined;
    return next(mapped.receiver, made && replaceTerm(key, ELEMENT, made));
  }
  const copy = asCopy(list);
  if (copy) return next(copy.list, key);
  const ofObject = asStatic(list, "Object", "keys", "values", "entries");
  if (ofObject?.args.length === 1)
    return ofTable(ofObject.args[0]!, ofObject.name, key, member(ofObject.args[0]!, NAME));
  const ofMap = asMethod(list, "keys", "values", "entries");
  if (ofMap?.args.length === 0 || typeOf(file, list).kind === "map") {
    const map = ofMap?.receiver ?? list;
    return ofTable(map, ofMap?.name ?? "entries", key, method(map, "get", NAME));
  }
  const { binding, node } = list;
  const made =
    binding &&
    node &&
    (trail.mayBeShared || onlyRead(file, binding) === node) &&
    file.scopes.constantValue(binding);
  const isNear = made && !contains(made, node) && binding.scope !== file.program;
  const behind = isNear && attempt(() => readTerm(file, made));
  if (behind && !isPath(behind))
    return trail.followed.push(binding) ? next(behind, key) : undefined;
  return isPath(list) ? { list, key } : undefined;
}

function ofTable(table: Term, part: string, key: Term, lookUp: Term): Keys | undefined {
  const element = part === "keys" ? NAME : part === "values" ? VALUE : array(NAME, VALUE);
  const ofEntry = replaceTerm(replaceTerm(key, ELEMENT, element), lookUp, VALUE);
  // The wrapper keeps an object's values apart from those of a Map.
  return isPath(table) ? { list: table, key: array(literal(lookUp.op), ofEntry) } : undefined;
}
