/** Computing the extreme key with Math.min, then searching for the element that has it. */
import { attempt, decline } from "../../decline.ts";
import { calledSource } from "../../loops/sources/source.ts";
import { codeBetween, isListStable } from "../../loops/stability.ts";
import {
  contains,
  findAll,
  isFunction,
  methodCall,
  type FunctionNode,
  type Node,
} from "../../syntax/ast.ts";
import { purityOf } from "../../syntax/effects.ts";
import { isExported } from "../../syntax/flow.ts";
import { changesIn } from "../../syntax/places.ts";
import type { Binding } from "../../syntax/scopes.ts";
import type { SourceFile } from "../../syntax/source-file.ts";
import { asEquality, asMethod, asStatic, isPath, otherOperand } from "../../terms/match.ts";
import { readTerm, readThrough } from "../../terms/read.ts";
import {
  cast,
  INDEX,
  literal,
  replaceTerm,
  same,
  someTerm,
  UNDEFINED,
  type Term,
} from "../../terms/term.ts";
import type { Chain } from "../plan.ts";
import { unseeded, type Direction } from "./ordering.ts";
import { BY_MATH, ELEMENT, ownerSearch, type Lookup } from "./owner-search.ts";

/** `node` is the call of Math.min or Math.max. */
export const lookupOf = (file: SourceFile, node: Node): Lookup | undefined =>
  mappedLookup(file, node) ?? respeltLookup(file, node);

/** The search spells the list or the key in another way, as `Object.keys` does for `Object.values`. */
function respeltLookup(file: SourceFile, node: Node): Lookup | undefined {
  const { direction, keys } = spreadInto(attempt(() => readTerm(file, node)));
  return keys && ownerSearch(file, { direction, list: keys, key: ELEMENT, value: node });
}

function spreadInto(extreme: Term | undefined): { direction: Direction; keys?: Term } {
  const view = asStatic(extreme, "Math", "min", "max");
  const applied = asMethod(extreme, "apply");
  const keys =
    view?.args.length === 1 && view.args[0]!.op === "spread"
      ? view.args[0]!.args[0]
      : applied?.args[1];
  return { direction: (view?.name ?? applied?.receiver.args[1]?.value) as Direction, keys };
}

/** The keys come from `map`, whose callback can serve as it is. */
function mappedLookup(file: SourceFile, node: Node): Lookup | undefined {
  const { uses, constants } = trail(file, node);
  const read = (expression: Node): Term | undefined =>
    attempt(() => readThrough(file, expression, (binding) => constants.includes(binding)));

  const { direction, keys } = spreadInto(read(node));
  const position = keys && isPath(keys) ? positionLookup(file, direction, keys, node) : undefined;
  if (position) return position;
  const mapped = asMethod(keys, "map");
  const [callback] = mapped?.args ?? [];
  const takesOnlyElement = callback?.op === "lambda" && callback.args.length === 2;
  if (!mapped || !takesOnlyElement || !isPath(mapped.receiver)) return undefined;
  const list = mapped.receiver;
  const key = callback.args[1]!;

  const isSearch = (found: Term | undefined): boolean => {
    const find = asMethod(found, "find");
    const [test] = find?.args ?? [];
    const equality =
      test?.op === "lambda" && test.args.length === 2 ? asEquality(test.args[1]!) : undefined;
    if (equality)
      return (
        same(find!.receiver, list) &&
        equality.equal &&
        otherOperand(equality.sides, key)?.node === node
      );
    const position =
      found?.op === "member" && same(found.args[0], list)
        ? asMethod(found.args[1], "indexOf")
        : undefined;
    return (
      position?.args.length === 1 &&
      same(position.receiver, keys) &&
      position.args[0]!.node === node
    );
  };
  const search = uses
    .flatMap((use) => file.ancestors(use).slice(0, 6))
    .find(
      (above) =>
        (above.type === "CallExpression" || above.type === "MemberExpression") &&
        isSearch(read(above)),
    );
  if (!search) return undefined;

  const spent = constants.filter(({ declaration }) => declaration.end < search.start);
  const parts = [search, ...spent.map(({ declaration }) => declaration)];
  for (const binding of spent) {
    const isOnlyForThis = file.scopes
      .references(binding)
      .every((use) => parts.some((part) => contains(part, use)));
    const between = codeBetween(file, binding.declaration, search);
    if (!isOnlyForThis || isExported(file, binding) || !between) return undefined;
    const others = between.filter((statement) => !parts.some((part) => contains(statement, part)));
    const isQuiet = others.every((statement) => purityOf(file, statement) === "pure");
    if (!isQuiet || !isListStable(file, list, changesIn(file, between)))
      decline("something happens before the search");
  }
  if (
    someTerm(mapped.receiver, isShadowedAt(file, search)) ||
    someTerm(callback, isShadowedAt(file, search))
  )
    decline("a name is shadowed");

  const source = calledSource(file, list, (callback.node as FunctionNode).params[0]);
  const element = source.inputs[0]!.term;
  const extremeKey = unseeded(direction, replaceTerm(key, callback.args[0]!, element), BY_MATH);
  const otherwise = search.type === "MemberExpression" ? undefined : UNDEFINED;
  const chain: Chain = {
    source,
    stages: [],
    ending: { kind: "extreme-element", extreme: extremeKey, callback },
    results: [{ to: { node: search }, value: element, otherwise }],
  };
  return { direction, list, key, chains: [chain], spent: parts.slice(1) };
}

/** `list.indexOf(Math.max(...list))`, which throws on a long list. */
function positionLookup(
  file: SourceFile,
  direction: Direction,
  list: Term,
  extreme: Node,
): Lookup | undefined {
  const search = methodCall(file.parent(extreme)!);
  if (
    search?.name !== "indexOf" ||
    search.args.length !== 1 ||
    !same(readTerm(file, search.receiver), list)
  )
    return undefined;
  const source = calledSource(file, list);
  const element = source.inputs[0]!.term;
  const key = file.isTypeScript ? cast(element, "!") : element;
  const chain: Chain = {
    source,
    stages: [],
    ending: { kind: "extreme-element", extreme: unseeded(direction, key, BY_MATH) },
    results: [{ to: { node: search.call }, value: INDEX, otherwise: literal(-1) }],
  };
  return { direction, list, key, chains: [chain], readsWell: true };
}

const isShadowedAt =
  (file: SourceFile, node: Node) =>
  ({ binding }: Term): boolean =>
    !!binding && file.scopes.lookUp(binding.name, node) !== binding;

/** Follows the extreme through the constants that hold it, its keys, or the index found with it. */
function trail(file: SourceFile, node: Node): { uses: Node[]; constants: Binding[] } {
  const uses = [node];
  const constants = findAll(node, (part) => file.scopes.isVariable(part)).flatMap((name) => {
    const binding = file.scopes.resolve(name);
    const value =
      binding &&
      file.enclosingFunction(name) === file.enclosingFunction(node) &&
      file.scopes.constantValue(binding);
    return value &&
      methodCall(value)?.name === "map" &&
      file.parent(name)?.type !== "MemberExpression"
      ? [binding]
      : [];
  });
  while (uses.length < 3) {
    const holder = file
      .ancestors(uses.at(-1)!)
      .find((above) => isFunction(above) || /Declarator$|Statement$/.test(above.type));
    const binding =
      holder?.type === "VariableDeclarator" ? file.scopes.resolve(holder.id) : undefined;
    const reads = binding ? file.scopes.references(binding).filter((use) => use.reads) : [];
    if (reads.length !== 1) break;
    constants.push(binding!);
    uses.push(reads[0]!.node);
  }
  return { uses, constants };
}
