/** Both count from 1; a column counts UTF-16 units, as in ESLint. */
export interface Position {
  line: number;
  column: number;
}

/** Lines end at LF, CRLF or CR, as in editors. */
export class LineIndex {
  readonly #text: string;
  readonly #starts = [0];

  constructor(text: string) {
    this.#text = text;
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(text)) this.#starts.push(lineEnd.lastIndex);
  }

  positionAt(offset: number): Position {
    let low = 0;
    let high = this.#starts.length - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.#starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.#starts[low]! + 1 };
  }

  /** Undefined for a line that the text does not have. */
  rangeOf(line: number): { start: number; end: number } | undefined {
    const start = this.#starts[line - 1];
    return start === undefined ? undefined : { start, end: start + this.lineText(line).length };
  }

  /** Without its line end. */
  lineText(line: number): string {
    const start = this.#starts[line - 1] ?? this.#text.length;
    return this.#text.slice(start, this.#starts[line]).replace(/\r?\n$|\r$/, "");
  }
}
