/** A term as code on one line, with the names that a rewrite would use. It is for `loopless explain`. */
import { attempt } from "../decline.ts";
import { OUTSIDE, word, type Name } from "../judge/recipe.ts";
import type { Term } from "../terms/term.ts";
import { Draft } from "./draft.ts";
import { flatText } from "./layout.ts";
import { Printer } from "./print.ts";

const LONGEST = 100;

export function spellOut(draft: Draft, inputNames: ReadonlyMap<string, Name>, term: Term): string {
  const { file, style, site } = draft;
  const names = new Map([...inputNames].map(([id, name]) => [id, word(name)]));
  const scope = { ...OUTSIDE, names, declared: { has: () => true } };
  const printed = attempt(() => new Printer(file, style, site, draft).print(term, scope, false));
  const written = printed ? flatText(printed.doc) : term.node ? file.textOf(term.node) : "";
  const text = written.replace(/\s+/g, " ").replace(/ (?=\??\.\w)/g, "");
  if (text.length <= LONGEST) return text || "key";
  return `${text.slice(0, LONGEST).replace(/[\w$]*$/, "")}…`;
}
