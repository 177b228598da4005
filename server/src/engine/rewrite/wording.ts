/** Puts phrases into words, with the names that the rewrite uses. */
import { attempt } from "../decline.ts";
import { ELEMENT, type Phrase } from "../idioms/phrase.ts";
import type { Verdict } from "../judge/judge.ts";
import { OUTSIDE, word } from "../judge/recipe.ts";
import type { Term } from "../terms/term.ts";
import { Draft } from "./draft.ts";
import { flatText } from "./layout.ts";
import { Printer } from "./print.ts";

const BRIEF_LENGTH = 40;
const IS_ARRAY = /^(.+) has to be an array$/;

export class Wording {
  constructor(
    private readonly draft: Draft,
    private readonly names: Pick<Verdict, "inputNames" | "elementName">,
    private readonly longest = BRIEF_LENGTH,
  ) {}

  say(words: Phrase): string {
    return words
      .map((part) => {
        if (typeof part === "string") return part;
        if (part === ELEMENT) return this.draft.spell(this.names.elementName);
        const { code, isKey, orElse = "" } = part;
        const value = isKey && code.via && this.brief(code.via.value);
        return (value && !value.endsWith("…") ? value : this.brief(code)) || orElse;
      })
      .join("");
  }

  /** One sentence for them all. Those that end alike share their end: "a and b have to be arrays". */
  sayAll(phrases: Phrase[]): string {
    const sentences = [...new Set(phrases.map((words) => this.say(words)))];
    const subjects = sentences.flatMap((one) => IS_ARRAY.exec(one)?.[1] ?? []);
    if (subjects.length < 2) return sentences.join(", and ");
    const others = sentences.filter((one) => !IS_ARRAY.test(one));
    return [`${subjects.join(" and ")} have to be arrays`, ...others].join(", and ");
  }

  private brief(term: Term): string {
    const { file, style, site } = this.draft;
    const names = new Map([...this.names.inputNames].map(([id, name]) => [id, word(name)]));
    const scope = { ...OUTSIDE, names, declared: { has: () => true } };
    // Its own printer, as a variable that only a message mentions is not kept for that.
    const printed = attempt(() =>
      new Printer(file, style, site, this.draft).print(term, scope, false),
    );
    const written = printed ? flatText(printed.doc) : term.node ? file.textOf(term.node) : "";
    const text = written.replace(/\s+/g, " ").replace(/ (?=\??\.\w)/g, "");
    return text.length > this.longest ? `${text.slice(0, this.longest - 1)}…` : text;
  }
}
