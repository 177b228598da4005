import type { Range } from "../types.ts";

const NAME_PART = /[\w$]/;
const WORD = /[\w$]+/g;

/** Once searches have read the text this many times over, an index of its words is cheaper. */
const READINGS_BEFORE_INDEX = 150;

/** Finds where a name stands in the text as a whole word. */
export class WordFinder {
  private charactersRead = 0;
  private index?: Map<string, number[]>;

  constructor(private readonly text: string) {}

  offsetsOf(name: string, { start, end }: Range = { start: 0, end: this.text.length }): number[] {
    if (name === "") return [];
    const isWide = (end - start) * 2 > this.text.length;
    if (
      isWide &&
      this.charactersRead > READINGS_BEFORE_INDEX * this.text.length &&
      /^[\w$]+$/.test(name)
    ) {
      this.index ??= indexWords(this.text);
      return (this.index.get(name) ?? []).filter((offset) => offset >= start && offset < end);
    }
    this.charactersRead += end - start;
    const region = this.text.slice(start, end);
    const offsets: number[] = [];
    for (let at = region.indexOf(name); at >= 0; at = region.indexOf(name, at + name.length)) {
      const isPart =
        NAME_PART.test(region[at - 1] ?? "") || NAME_PART.test(region[at + name.length] ?? "");
      if (!isPart) offsets.push(start + at);
    }
    return offsets;
  }
}

function indexWords(text: string): Map<string, number[]> {
  const index = new Map<string, number[]>();
  for (const { 0: word, index: offset } of text.matchAll(WORD)) {
    const offsets = index.get(word);
    if (offsets) offsets.push(offset);
    else index.set(word, [offset]);
  }
  return index;
}
