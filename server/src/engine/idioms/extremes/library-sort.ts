/** Lifts a library's `sortBy` or `orderBy` by one key, for the rules that take an end of it. */
import { decline } from "../../decline.ts";
import { typeOf } from "../../evidence/infer.ts";
import { libraryOf } from "../../libraries/imports.ts";
import { executeFunction } from "../../loops/execute.ts";
import type { Sorting } from "../../loops/sorting.ts";
import { calledSource } from "../../loops/sources/source.ts";
import { isFunction, unwrap, type Node, type NodeOf } from "../../syntax/ast.ts";
import { functionBehind, impureCallsIn, purityOf } from "../../syntax/effects.ts";
import { importedFunction } from "../../syntax/imported.ts";
import type { SourceFile } from "../../syntax/source-file.ts";
import { readTerm } from "../../terms/read.ts";
import { call, member, readsInput, type Term } from "../../terms/term.ts";
import { elementOf } from "../../terms/type.ts";

/** The name under which a library exports the function that is called here. */
export function libraryFunctionOf(file: SourceFile, node: Node): string | undefined {
  if (node.type !== "CallExpression" || node.optional) return undefined;
  const found = importedFunction(file, node.callee);
  // lodash/fp takes the list last.
  return found && libraryOf(found.module) && !/\/fp\b/.test(found.module) ? found.name : undefined;
}

export function liftLibrarySort(file: SourceFile, node: NodeOf<"CallExpression">): Sorting {
  const name = libraryFunctionOf(file, node);
  if (name !== "sortBy" && name !== "orderBy") decline("it is no library's sort");
  const [written, by, order, ...extra] = node.arguments;
  const isPlain = node.arguments.every(({ type }) => type !== "SpreadElement");
  if (!written || !isPlain || extra.length > 0 || (order && name === "sortBy"))
    decline("the sort has several keys");
  const direction = order ? readTerm(file, onlyOf(order)).value : "asc";
  if (direction !== "asc" && direction !== "desc") decline("the order is not written here");

  const list = readTerm(file, written);
  const type = typeOf(file, list);
  // lodash also sorts the values of an object, and takes null for an empty list.
  if (!/^(array|unknown)$/.test(type.kind)) decline("the source is not an array");
  if (type.nullable === true || list.id.includes("member:?.") || isFunction(written))
    decline("the source may be missing");
  const iteratee = by && onlyOf(by);
  const callback = isFunction(iteratee) ? iteratee : undefined;
  const source = calledSource(file, list, callback?.params[0]);
  const element = source.inputs[0]!.term;
  if (!callback && elementOf(type).nullable === true) decline("an element may be missing");
  return {
    file,
    call: node,
    head: unwrap(node.callee),
    source,
    list,
    callback,
    keys: [
      {
        key: iteratee ? keyOf(file, iteratee, element) : element,
        descending: direction === "desc",
        subtracts: false,
      },
    ],
    isInconsistent: false,
    keepsUnordered: false,
    calls: callback ? impureCallsIn(file, callback.body!) : [],
    sorts: "copy",
    isOnlyForEnds: true,
  };
}

/** A key or an order may stand in a list. */
function onlyOf(node: Node): Node {
  if (node.type !== "ArrayExpression") return node;
  return (node.elements.length === 1 && node.elements[0]) || decline("the sort has several keys");
}

function keyOf(file: SourceFile, iteratee: Node, element: Term): Term {
  if (iteratee.type === "Literal" && /^["'][a-z_$][\w$]*["']$/i.test(file.textOf(iteratee)))
    return member(element, String(iteratee.value));
  const callback = functionBehind(file, iteratee);
  const isPlain = callback?.body && callback.params.length === 1;
  if (!isPlain || callback.async || callback.generator || iteratee.type === "MemberExpression")
    decline("the key is not written here");
  if (
    callback.type !== "ArrowFunctionExpression" &&
    /\b(this|arguments)\b/.test(file.textOf(callback))
  )
    decline("the key uses its own this");
  if (callback !== iteratee)
    return purityOf(file, callback.body!, callback) === "pure"
      ? call(readTerm(file, iteratee), element)
      : decline("the key may have an effect");
  const tree = executeFunction(file, callback, [element]);
  return tree.kind !== "fork" && readsInput(tree.value!)
    ? tree.value!
    : decline("the key is not one expression of the element");
}
