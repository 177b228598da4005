import { keyName, type Node } from "../syntax/ast.ts";
import { SourceFile } from "../syntax/source-file.ts";

const OPERATION =
  "(arg)?(min|max)(imum)?|min_?max|extent|chunk(ed|s)?|batch(ed)?|zip(ped)?|each_?(cons|slice)|pairwise|windowed|" +
  "group|tally|count|key|index|partition(ed)?|uniq(ue)?|distinct|sum|sort|order|times|range|map|filter|flat_?map|find|some|every|take";

/** `minBy`, `chunkArray`, `arraySum` and every name that an inline helper can get. */
const HELPER_NAME = new RegExp(
  `^_*(array|arr|list)?_?(${OPERATION})_?(by|with|while|of|index)?(descending|tomap)?_?(of|key|array|arr|lists?|string|items|arrays)?$`,
  "i",
);

/** The body of a function that is itself the helper has to do it by hand. */
export function isInsideHelper(file: SourceFile, node: Node): boolean {
  return file.ancestors(node).some((owner) => {
    const name = /Function/.test(owner.type) ? nameOfFunction(file, owner) : undefined;
    return !!name && HELPER_NAME.test(name) && "params" in owner && owner.params.length > 0;
  });
}

function nameOfFunction(file: SourceFile, node: Node): string | undefined {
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
