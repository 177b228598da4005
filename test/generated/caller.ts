import type { Input } from "./inputs.ts";
import type { Parameter } from "./programs/module-text.ts";
import { snapshot } from "./snapshot.ts";

/** Not an `Error`, whose stack would cost more than the rest of the run. */
export const UNSEEN_THROW = Symbol("thrown by an opaque function");

/** The other side of a call: the arguments, with opaque functions that log their use. */
export class Caller {
  readonly calls: string[] = [];
  /** What the program sent or yielded. */
  readonly received: string[] = [];
  private readonly input: Input;
  private readonly visibleState?: () => unknown;

  constructor(input: Input, visibleState?: () => unknown) {
    this.input = input;
    this.visibleState = visibleState;
  }

  private logged<Value>(name: string, answer: (value: Value) => unknown) {
    return (...args: unknown[]) => {
      const seen = this.visibleState ? ` seeing ${snapshot(this.visibleState())}` : "";
      this.calls.push(`${name}(${snapshot(args).slice(1, -1)})${seen}`);
      return answer(args[0] as Value);
    };
  }

  private sink() {
    const sink = {
      offset: 0,
      position: () => sink.offset,
      write: this.logged("write", (value) => {
        sink.offset++;
        return value;
      }),
    };
    return sink;
  }

  argument(name: Parameter): unknown {
    switch (name) {
      case "score":
      case "own":
        return this.logged(name, (value) => value);
      case "keep":
        return this.logged(name, (value) => !snapshot(value).includes("2"));
      case "touch":
        return this.logged(name, (item: { id: number }) => (item.id += 10));
      case "parse":
        return this.logged(name, (value) => {
          if (value === 3 || value === "3") throw UNSEEN_THROW;
          return value;
        });
      case "sink":
        return this.sink();
      case "send":
        return (value: unknown) => Promise.resolve(void this.received.push(snapshot(value)));
      default:
        return this.input[name];
    }
  }

  /** Only between turns: a safe fix may assume that no opaque function changes the list. */
  private addArrivals(): void {
    const { xs, ys, arrivals } = this.input;
    if (!Array.isArray(xs)) return;
    for (const arrival of arrivals.splice(0)) {
      xs.push(arrival);
      (ys as number[]).push(2);
    }
  }

  /** Takes an async function or a generator to its end, adding to the list at its first pause. */
  async finish(started: unknown): Promise<unknown> {
    if (started instanceof Promise) {
      if (this.received.length > 0) this.addArrivals();
      return started;
    }
    for (;;) {
      const { done, value } = (started as Generator).next();
      if (done) return value;
      this.received.push(snapshot(value));
      this.addArrivals();
    }
  }
}
