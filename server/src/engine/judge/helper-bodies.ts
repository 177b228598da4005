import { findAll, isFunction, keyName, type FunctionNode, type Node } from "../syntax/ast.ts";
import { ARRAY_PROPERTIES } from "../syntax/builtins.ts";
import { SourceFile } from "../syntax/source-file.ts";

const OPERATION =
  "(arg)?(min|max)(imum)?|min_?max|extent|chunk(ed|s)?|batch(ed)?|zip(ped)?|each_?(cons|slice)|pairwise|windowed|" +
  "group|tally|count|key|index|partition(ed)?|uniq(ue)?|distinct|sum|sort|order|times|range|map|filter|flat_?map|find|some|every|take";

/** `minBy`, `chunkArray`, `arraySum` and every name that an inline helper can get. */
const HELPER_NAME = new RegExp(
  `^_*(array|arr|list)?_?(${OPERATION})_?(by|with|while|of|index)?(descending|tomap)?_?(of|key|array|arr|lists?|string|items|arrays)?$`,
  "i",
);

/** `chunkify`, `findMin`, `splitIntoChunks`. */
const LOOSE_NAME = new RegExp(
  `^_*(find|get|calc(ulate)?|compute|create|make|(split|divide|break)?_?(array|list)?_?(in)?to)?_?(array|list)?_?(index_?of)?_?(${OPERATION}|batches|pairs|smallest|largest)(ify|ed)?_?(by|values?|index|element|item|number|of|in)?_?(array|list)?$`,
  "i",
);

/** A helper is for any elements, so it reads no field of one. */
function knowsNoFields({ body }: FunctionNode): boolean {
  const readsField = (node: Node): boolean =>
    node.type === "ObjectPattern" ||
    (node.type === "MemberExpression" &&
      !node.computed &&
      !ARRAY_PROPERTIES.has(keyName(node)!) &&
      !(
        node.object.type === "Identifier" && /^(Math|Number|Array|Object)$/.test(node.object.name)
      ));
  return findAll(body!, readsField).length === 0;
}

/** The body of a function that is itself the helper has to do it by hand. */
export function isInsideHelper(file: SourceFile, node: Node): boolean {
  return file.ancestors(node).some((owner) => isFunction(owner) && isHelper(file, owner));
}

export const isHelperName = (name: string): boolean =>
  HELPER_NAME.test(name) || LOOSE_NAME.test(name);

export function isHelper(file: SourceFile, owner: FunctionNode): boolean {
  const name = nameOfFunction(file, owner);
  if (!name || owner.params.length === 0) return false;
  return HELPER_NAME.test(name) || (LOOSE_NAME.test(name) && knowsNoFields(owner));
}

export function nameOfFunction(file: SourceFile, node: Node): string | undefined {
  if ("id" in node && node.id?.type === "Identifier") return node.id.name;
  let parent = file.parent(node)!;
  // `const groupBy = curry((items, key) => …)`
  if (
    parent.type === "CallExpression" &&
    parent.callee.type === "Identifier" &&
    !/^use[A-Z]/.test(parent.callee.name)
  )
    parent = file.parent(parent)!;
  const target =
    parent.type === "VariableDeclarator"
      ? parent.id
      : parent.type === "AssignmentExpression"
        ? parent.left
        : parent;
  return target.type === "Identifier" ? target.name : keyName(target);
}
