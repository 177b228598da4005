/** Reads a component's markup with htmlparser2's tokenizer, from which it hides the code. */
import { Tokenizer, type TokenizerCallbacks } from "htmlparser2";
import type { Framework, Range } from "../../engine/types.ts";
import { endOfBraces, endOfMustache } from "./expressions.ts";

/** An element that holds no markup, such as a script or a style. */
export interface RawElement extends Range {
  name: string;
  attributes: Map<string, string>;
  isTopLevel: boolean;
}

export interface Elements {
  /** Each range is that of the element's content. */
  raw: RawElement[];
  /** Comments, plain attributes' names and fixed classes, in which no word is a variable. */
  inert: Range[];
  unclosed?: { name: string; start: number };
}

interface Tag {
  name: string;
  start: number;
  attributes: Map<string, string>;
  /** It, or an element around it, has `v-pre`: braces in it are text. */
  isVerbatim?: boolean;
}

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;

export function elementsOf(text: string, from: number, framework: Framework): Elements {
  return new ElementReader(text, framework).read(from);
}

class ElementReader implements TokenizerCallbacks {
  readonly #found: Elements = { raw: [], inert: [] };
  readonly #tokenizer = new Tokenizer({ decodeEntities: false, recognizeSelfClosing: true }, this);
  readonly #open: Tag[] = [];
  /** How many of Svelte's `{#if}` and their kin are open. */
  #blocks = 0;
  /** The tag whose attributes are being read. */
  #tag: Tag | undefined;
  #attribute = "";
  /** The tag that has just opened a raw element. */
  #raw: Tag | undefined;
  /** How much the tokenizer has been given, and where its last token ended. */
  #given = 0;
  #settled = 0;
  #bracesMatch = true;

  constructor(
    private readonly text: string,
    private readonly framework: Framework,
  ) {}

  read(from: number): Elements {
    const { text } = this;
    this.#hideUpTo(from);
    const stop = /[{>]/g;
    while (this.#given < text.length && !this.#found.unclosed) {
      stop.lastIndex = this.#given;
      const at = stop.exec(text)?.index ?? text.length;
      this.#giveUpTo(at);
      const end = text[at] === "{" ? this.#endOfCode(at) : undefined;
      if (end) this.#hideUpTo(end);
      else this.#giveUpTo(Math.min(at + 1, text.length));
      if (this.#raw) this.#passContent(this.#raw);
    }
    // A script that follows an unclosed template would be taken for a part of it.
    if (this.framework === "vue") this.#found.unclosed ??= this.#open[0];
    return this.#found;
  }

  #giveUpTo(end: number): void {
    if (end > this.#given) this.#tokenizer.write(this.text.slice(this.#given, end));
    this.#given = end;
  }

  #hideUpTo(end: number): void {
    if (end > this.#given) this.#tokenizer.write("_".repeat(end - this.#given));
    this.#given = end;
  }

  #endOfCode(start: number): number | undefined {
    const { text } = this;
    if (!this.#bracesMatch || text.startsWith("<!--", this.#settled)) return undefined;
    if (this.#open.at(-1)?.isVerbatim) return undefined;
    const isVue = this.framework === "vue";
    if (isVue && (this.#tag || this.#open.length === 0 || text[start + 1] !== "{"))
      return undefined;
    const end = isVue ? endOfMustache(text, start) : endOfBraces(text, start);
    // Searching to the end again for each later brace would take time in the square of the text.
    this.#bracesMatch = end !== undefined;
    const mark = /^\{\s*(#|\/(?=\w))/.exec(text.slice(start, end))?.[1];
    if (mark && this.framework === "svelte") this.#blocks += mark === "#" ? 1 : -1;
    return end;
  }

  #passContent({ name, attributes, start }: Tag): void {
    this.#raw = undefined;
    const closing = new RegExp(`</${name.replace(/\W/g, "\\$&")}(?=[\\s>])`, "gi");
    closing.lastIndex = this.#given;
    const end = closing.exec(this.text)?.index;
    if (end === undefined) {
      this.#found.unclosed = { name, start };
      return;
    }
    const isTopLevel = this.#open.length === 1 && this.#blocks === 0;
    this.#found.raw.push({ name, attributes, isTopLevel, start: this.#given, end });
    this.#hideUpTo(end);
  }

  #isRaw({ name, attributes }: Tag): boolean {
    if (/^(script|style|textarea)$/.test(name) || attributes.has("is:raw")) return true;
    if (this.#open.length > 0) return false;
    if (name === "template") return (attributes.get("lang") || "html") !== "html";
    return this.framework === "vue";
  }

  /** Turns off HTML's own raw elements, which would take in components such as `<Title>`. */
  isInForeignContext(): boolean {
    return true;
  }

  onopentagname(start: number, end: number): void {
    this.#tag = { name: this.text.slice(start, end), start: start - 1, attributes: new Map() };
  }

  onattribname(start: number, end: number): void {
    this.#attribute = this.text.slice(start, end);
    this.#tag?.attributes.set(this.#attribute, "");
    if (/^(?!v-)[\w-]+$/.test(this.#attribute)) this.#found.inert.push({ start, end });
  }

  onattribdata(start: number, end: number): void {
    const { attributes } = this.#tag!;
    const part = this.text.slice(start, end);
    attributes.set(this.#attribute, attributes.get(this.#attribute) + part);
    if (this.#attribute === "class" && this.framework === "vue")
      this.#found.inert.push({ start, end });
  }

  onopentagend(end: number): void {
    const tag = this.#tag!;
    this.onselfclosingtag(end);
    if (VOID.test(tag.name)) return;
    if (this.#isRaw(tag)) this.#raw = tag;
    tag.isVerbatim = tag.attributes.has("v-pre") || this.#open.at(-1)?.isVerbatim;
    this.#open.push(tag);
  }

  onselfclosingtag(end: number): void {
    this.#tag = undefined;
    this.#settled = end + 1;
  }

  onclosetag(start: number, end: number): void {
    const name = this.text.slice(start, end).toLowerCase();
    const at = this.#open.findLastIndex((tag) => tag.name.toLowerCase() === name);
    if (at >= 0) this.#open.length = at;
    this.#settled = this.text.indexOf(">", end) + 1;
  }

  oncomment(start: number, end: number): void {
    if (this.text.startsWith("<!--", this.#settled)) this.#found.inert.push({ start, end });
    this.#settled = end + 1;
  }

  ontext(_start: number, end: number): void {
    this.#settled = end;
  }

  ondeclaration(_start: number, end: number): void {
    this.#settled = end + 1;
  }

  // The tokenizer calls these too, and they say nothing about scripts.
  onattribend(): void {}
  onattribentity(): void {}
  oncdata(): void {}
  onend(): void {}
  onprocessinginstruction(): void {}
  ontextentity(): void {}
}
