/** Finds the code that some rule reads, by its text and not by a walk of the tree. */
import { libraryFunctionOf } from "./idioms/extremes/library-sort.ts";
import type { Idiom } from "./idioms/idiom.ts";
import { IDIOMS } from "./idioms/index.ts";
import { walkingCall } from "./loops/call-forms.ts";
import { LOOP_TEXT } from "./loops/lift.ts";
import { isLoopStatement, methodCall, type Node } from "./syntax/ast.ts";
import { SourceFile } from "./syntax/source-file.ts";

const SORT_TEXT = /\.\s*(?:sort|toSorted)\s*[(<]|\b(?:sortBy|orderBy)\s*[(<]/;
/** A library's function, which is called with or without a receiver. */
const LIBRARY_SORT = /^(sortBy|orderBy)/;

/** The same for a loop, where it has no receiver. */
const LIBRARY_WALK = /^(each|forEach|reduce)\(/;

const TEXTS = [
  LOOP_TEXT,
  SORT_TEXT,
  ...IDIOMS.flatMap(({ call, ending }) => [call?.text ?? [], ending?.readsFilters ?? []].flat()),
];
const CANDIDATE = new RegExp(TEXTS.map(({ source }) => source).join("|"), "g");

/** False only for text in which no rule can find anything. It needs no parse. */
export function mayHaveFindings(text: string): boolean {
  return text.search(CANDIDATE) >= 0;
}

export interface Candidate {
  /** A loop statement or a method call. */
  node: Node;
  /** Where its keyword or method name starts. */
  offset: number;
  /** The text that it was found by. */
  text: string;
}

export function candidatesIn(file: SourceFile): Candidate[] {
  const found: Candidate[] = [];
  for (const { 0: text, index } of file.text.matchAll(CANDIDATE)) {
    if (LIBRARY_SORT.test(text)) {
      found.push(...librarySortAt(file, index, text));
      continue;
    }
    if (LIBRARY_WALK.test(text)) {
      const node = file.parent(file.nodeAt(index));
      const isCalled =
        node?.type === "CallExpression" && node.callee.start === index && walkingCall(file, node);
      if (isCalled) found.push({ node, offset: index, text });
      continue;
    }
    const isKeyword = /^(for|while|do)\b/.test(text);
    const offset = isKeyword ? index : index + text.search(/(?<=\.\s*)\w/);
    const word = file.nodeAt(offset);
    if (word.start !== offset) continue;
    const callee = isKeyword ? undefined : file.parent(word);
    const node = callee ? file.parent(callee)! : word;
    const isCalled = node.type === "CallExpression" && node.callee === callee && methodCall(node);
    if (isKeyword ? isLoopStatement(node) : isCalled) found.push({ node, offset, text });
  }
  return found;
}

function librarySortAt(file: SourceFile, offset: number, text: string): Candidate[] {
  const word = file.nodeAt(offset);
  const node = file
    .ancestors(word)
    .slice(0, 2)
    .find(({ type }) => type === "CallExpression");
  const isCalled = node?.type === "CallExpression" && node.callee.end === word.end;
  return isCalled && libraryFunctionOf(file, node) ? [{ node, offset, text }] : [];
}

export const isSort = ({ text }: Candidate): boolean => text.search(SORT_TEXT) === 0;

/** The idioms that asked for this call. */
export const idiomsOfCall = ({ text }: Candidate): Idiom[] =>
  IDIOMS.filter(({ call }) => call && text.search(call.text) === 0);
