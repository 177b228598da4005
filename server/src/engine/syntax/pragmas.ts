/** Comments at the top of a file that address the whole of it. */
import type { Comment } from "../types.ts";
import { reachOf, wordsOf } from "./directives.ts";

const NOTICE = /licen[cs]e|copyright|©|SPDX-|==\/?UserScript==|-\*-|\bvim?:|do not edit/i;

const SETTING =
  /^(eslint(-env)?\s|(globals?|exported|js[hl]int|jscs)[\s:]|[\w-]+[-:](dis|en)able(?!-(next-)?line)|[\w-]+-(ignore|disable)-(file|all|start)\b|(istanbul|c8|v8) ignore (file|start)|cspell:|spell-?checker:|#\s*(all|source)\w+|flowlint\b)/i;

/** Tags that document the declaration below. Any other, such as `@jest-environment`, is a tool's. */
const DECLARATION_TAG =
  /^(param|arg(ument)?|returns?|type(Param|def)?|template|satisfies|throws|yields?|example|see|link|since|deprecated|desc(ription)?|summary|remarks|function|func|method|class|constructor|extends|augments|implements|const(ant)?|enum|async|generator|callback|prop(erty)?|public|private|protected|internal|readonly|static|abstract|export|this|overload|override|name|memberof|alias|category|default|todo|component|ngInject|beta|alpha|experimental)$/;

export function isFilePragma(comment: Comment): boolean {
  if (/^next-/.test(reachOf(comment) ?? "") && !/@(import|ts-(no)?check)/.test(comment.value))
    return false;
  const tags = [...comment.value.matchAll(/^[\s*/]*@([\w-]+)/gm)];
  return (
    /^[/!]/.test(comment.value) ||
    NOTICE.test(comment.value) ||
    SETTING.test(wordsOf(comment)) ||
    /@(flow|jsx|file|module|ts-(no)?check|\w+-environment)/.test(comment.value) ||
    tags.some(([, tag]) => !DECLARATION_TAG.test(tag!))
  );
}
