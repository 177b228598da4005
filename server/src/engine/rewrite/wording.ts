/** Puts phrases into words. They name only what is in the user's code. */
import { ELEMENT, type Phrase, type Quote } from "../idioms/phrase.ts";
import type { Verdict } from "../judge/judge.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { Quoter } from "./quoting.ts";

export class Wording {
  private readonly quoter: Quoter;

  constructor(
    file: SourceFile,
    private readonly names: Pick<Verdict, "inputNames" | "elementName">,
  ) {
    this.quoter = new Quoter(file, names.inputNames);
  }

  say(words: Phrase): string {
    return words.map((part) => this.word(part)).join("");
  }

  private word(part: Phrase[number]): string {
    if (typeof part === "string") return part;
    if (part === ELEMENT) {
      const { elementName: name } = this.names;
      return "given" in name && /^[a-z]{3,}$/.test(name.given) && !NO_NOUN.test(name.given)
        ? name.given
        : "element";
    }
    if ("clause" in part) {
      const isWhole = part.clause.every(
        (one) => typeof one !== "object" || "clause" in one || this.quoted(one),
      );
      return isWhole ? this.say(part.clause) : part.orElse;
    }
    return this.quoted(part) ?? part.orElse ?? "a value";
  }

  private quoted({ code, isKey }: Quote): string | undefined {
    return isKey ? this.quoter.quoteKey(code) : this.quoter.quote(code);
  }

  /** A message leaves out its longest piece of code if it would be long. */
  sayBriefly(words: Phrase): string {
    const said = words.map((part) => this.word(part));
    const lengths = words.map((part, at) =>
      typeof part === "object" && part.orElse ? said[at]!.length : 0,
    );
    const at = lengths.indexOf(Math.max(...lengths));
    const longest = words[at];
    if (said.join("").length > LONGEST_CLAUSE && typeof longest === "object")
      said[at] = longest.orElse!;
    return said.join("");
  }

  /** One sentence for them all. Those that differ only in their subject say the rest once. */
  sayAll(phrases: Phrase[]): string {
    const sentences = [...new Set(phrases.map((words) => this.say(words)))].map((whole) => {
      const [, before = "", subject = whole, after = ""] = SUBJECT.exec(whole) ?? [];
      return { before, subject, after, shape: after ? before + after : whole };
    });
    return [...new Set(sentences.map(({ shape }) => shape))]
      .map((shape) => {
        const alike = sentences.filter((one) => one.shape === shape);
        const { before, after } = alike[0]!;
        const subjects = alike.map(({ subject }) => subject);
        if (before || alike.length === 1) return before + subjects.join(" or ") + after;
        return (
          subjects.join(" and ") +
          after.replace(/^ has to be an? (.+)/, " have to be $1s").replace(/^ is/, " are")
        );
      })
      .join(", and ");
  }
}

const LONGEST_CLAUSE = 80;
const SUBJECT =
  /^([a-z ,]+? if )?(.+?)( has to be an? (?:array|string|(?:whole )?number)$| is (?:called|NaN|null|__proto__).*)/;
const NO_NOUN = /^(cur|curr|current|next|prev|acc|val|idx|obj|elem)$/;
