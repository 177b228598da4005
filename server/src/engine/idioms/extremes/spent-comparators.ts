/** A comparator that nothing else uses goes with the code that did. */
import { decline } from "../../decline.ts";
import { importsOf } from "../../libraries/imports.ts";
import type { Pipeline } from "../../loops/pipeline.ts";
import { contains, isLoopStatement, methodCall, type Node, type NodeOf } from "../../syntax/ast.ts";
import { isExported } from "../../syntax/flow.ts";
import type { Binding } from "../../syntax/scopes.ts";
import type { SourceFile } from "../../syntax/source-file.ts";
import type { Comment } from "../../types.ts";

/** It is exported, or a global that other scripts may use. */
const isSeenOutside = (file: SourceFile, name: Binding): boolean =>
  isExported(file, name) ||
  file.parent(name.declaration)!.type.startsWith("Export") ||
  (name.scope === file.program && !file.once(importsOf).system);

/** @param mayGo Whether another fix may take this use away. */
export function spentComparator(
  file: SourceFile,
  name: Binding,
  site: Node,
  mayGo: (use: Node) => boolean,
): Node[] {
  if (isSeenOutside(file, name)) return [];
  const isSignature = (node: Node): boolean =>
    /^(TSDeclareFunction|FunctionDeclaration)$/.test(file.parent(node)!.type);
  const uses = file.scopes
    .references(name)
    .filter(({ node }) => node !== name.id && !isSignature(node));
  if (!uses.every((use) => contains(site, use))) {
    // Fixes that are applied together would each leave it for the other.
    if (contains(site, uses.at(-1)!) && uses.every(({ node }) => mayGo(node)))
      decline("other code with this comparator comes first");
    return [];
  }
  const statement = file.statementAround(name.id);
  // What stands above a file's first statement may be about the file.
  const isAboutIt = ({ value }: Comment): boolean =>
    value.startsWith("*") || statement !== file.program.body[0];
  if (file.commentsAbove(statement.start).some(isAboutIt))
    decline("the comparator has documentation, which would lose its place");
  if (file.isTypeScript && leavesTypesBehind(file, name, statement))
    decline("the comparator would leave a type or a signature unused");
  return [name.declaration];
}

export function spentByLoop({ file, loop, comparators }: Pipeline): Node[] {
  const names = comparators.map((call) =>
    file.scopes.resolve((call as NodeOf<"CallExpression">).callee)!,
  );
  const isInLoop = (use: Node): boolean =>
    file
      .ancestors(use)
      .some(
        (above) =>
          isLoopStatement(above) ||
          /^(reduce|forEach|sort|toSorted)$/.test(methodCall(above)?.name ?? ""),
      );
  return [...new Set(names)].flatMap((name) => spentComparator(file, name, loop.node, isInLoop));
}

function leavesTypesBehind(file: SourceFile, { name }: Binding, statement: Node): boolean {
  const rest = file.text.slice(0, statement.start) + file.text.slice(statement.end);
  const count = (word: string): number =>
    rest.split(new RegExp(`(?<![\\w$])${word.replaceAll("$", "\\$")}(?![\\w$])`)).length - 1;
  const isOwnType = (word: string): boolean =>
    new RegExp(`^\\s*(type|interface|enum|class) ${word}\\b`, "m").test(rest);
  const words = file.textOf(statement).match(/\b[A-Z]\w*/g) ?? [];
  return (
    rest.includes(`function ${name}(`) || words.some((word) => isOwnType(word) && count(word) === 1)
  );
}
