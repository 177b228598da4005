/** The names that the rest of a component may use of a script. In doubt, a word counts. */
import { applyEdits, mergeEdits } from "../rewrite/edits.ts";
import type { Markup, Script } from "../types.ts";

const WORD = /[\p{ID_Continue}$]+/gu;
const HYPHENATED = /\b\w+(?:-\w+)+/g;

/** The template, the styles and the other scripts that share its scope. */
export function textAround(text: string, { scripts, inert }: Markup, script: Script): string {
  if (script.role === "client") return "";
  const apart = scripts.filter((one) => one === script || one.role === "client");
  const gaps = [...apart, ...inert].map(({ start, end }) => ({ start, end, text: " " }));
  return applyEdits(text, mergeEdits(gaps));
}

/** `<date-picker>` names `DatePicker`, `v-focus` names `vFocus`, and `$cart` names `cart`. */
export function namesIn(text: string): Set<string> {
  const joined = (text.match(HYPHENATED) ?? []).map((words) =>
    words.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()),
  );
  const tags = [...text.matchAll(/(?<=<)\w+/g)].map(([tag]) => tag);
  return new Set([
    ...(text.match(WORD) ?? []),
    ...storesIn(text),
    ...joined,
    ...[...joined, ...tags].map((name) => name[0]!.toUpperCase() + name.slice(1)),
  ]);
}

export function storesIn(text: string): string[] {
  return (text.match(WORD) ?? []).flatMap((word) => (word[0] === "$" ? word.slice(1) : []));
}

/** Whether a line that names the variable also binds or assigns to something, or lists items that may be bound. */
export function mayAssign(text: string, name: string): boolean {
  const assigns = /\bbind:|\+\+|--(?![\w>])|(?<![=!<>])=(?![=>{"'])/;
  const changes = (line: string): boolean =>
    assigns.test(line) ||
    line.includes(`${name}=`) ||
    (line.includes("{#each") && text.split("\n").some((other) => assigns.test(other)));
  return text.split("\n").some((line) => namesIn(line).has(name) && changes(line));
}
