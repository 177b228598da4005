import { isLoopStatement, methodCall } from "../syntax/ast.ts";
import type { Node } from "../syntax/ast.ts";
import type { SourceFile } from "../syntax/source-file.ts";

const GAP = String.raw`(?:\s|/\*[^]{0,200}?\*/)*`;
/** These already say what they do, unless the callback takes an index. */
const WITH_INDEX = String.raw`(?:map|flatMap|filter|some|every|findIndex)\s*\(\s*(?:async\s*)?(?:function[\s\w$]*)?\((?:[^()]|\([^()]*\))*?,`;
const WITH_SEEN = String.raw`filter\s*\((?=[^]{0,300}?(?:\.add\(|\] = true))`;
const CANDIDATE = new RegExp(
  String.raw`\b(?:for|while)${GAP}\(|\.\s*(?:(?:forEach|reduce|sort|toSorted)\s*[(<]|${WITH_INDEX}|${WITH_SEEN})|\bArray\s*\.from\s*[(<]|\bMath\.m(?:in|ax)(?:\(\s*\.\.\.|\.apply)`,
  "g",
);

/** False only for text in which no rule can find anything. It needs no parse. */
export function mayHaveFindings(text: string): boolean {
  return text.search(CANDIDATE) >= 0;
}

/** The loop statements and calls worth lifting, found by their text and not by a walk of the tree. */
export function candidatesIn(file: SourceFile): Node[] {
  const found = new Set<Node>();
  for (const { 0: text, index } of file.text.matchAll(CANDIDATE)) {
    const isKeyword = /^(for|while)/.test(text);
    const offset = isKeyword ? index : index + text.search(/(?<=\.\s*)\w/);
    const node = file.nodeAt(offset);
    if (node.start !== offset) continue;
    if (isKeyword) {
      if (isLoopStatement(node)) found.add(node);
      continue;
    }
    const callee = file.parent(node);
    const call = callee && file.parent(callee);
    if (call?.type === "CallExpression" && call.callee === callee && methodCall(call))
      found.add(call);
  }
  return [...found];
}

/** A sort, or a minimum or maximum of a spread list: a candidate that is not a loop. */
export function isOrderingCall(node: Node): boolean {
  return /^(sort|toSorted|min|max|apply)$/.test(methodCall(node)?.name ?? "");
}
