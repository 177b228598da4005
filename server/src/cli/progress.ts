interface Screen {
  columns: number;
  write(text: string): unknown;
}

/** A run that ends sooner than this shows no bar. */
const DELAY_MS = 500;
const REDRAW_MS = 100;
const BAR_WIDTH = 30;
const ERASE_LINE = "\r\u001b[K";

export class ProgressBar {
  #done = 0;
  #isShown = false;
  #nextDraw: number;

  constructor(
    private readonly total: number,
    private readonly screen: Screen,
    private readonly now: () => number = () => performance.now(),
  ) {
    this.#nextDraw = now() + DELAY_MS;
  }

  advance(): void {
    this.#done += 1;
    if (this.now() < this.#nextDraw) return;
    this.#nextDraw = this.now() + REDRAW_MS;
    const count = `${this.#done}/${this.total} files`;
    // A line that wraps could not be erased.
    const room = (this.screen.columns || 80) - 1;
    const width = Math.max(0, Math.min(BAR_WIDTH, room - count.length - 1));
    const bar = "█".repeat(Math.floor((width * this.#done) / this.total)).padEnd(width, "░");
    this.screen.write(ERASE_LINE + `${bar} ${count}`.slice(0, room));
    this.#isShown = true;
  }

  /** Call it before printing anything else. The next `advance` brings the bar back. */
  clear(): void {
    if (!this.#isShown) return;
    this.screen.write(ERASE_LINE);
    this.#isShown = false;
    this.#nextDraw = 0;
  }
}
