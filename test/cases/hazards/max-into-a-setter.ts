// expect: any
// why: each improvement goes through a setter declared here
class Gauge {
  history: number[] = [];
  get peak() { return this.history.at(-1) ?? 0; }
  set peak(value: number) { this.history.push(value); }
  feed(values: number[]) {
    for (const value of values) {
      if (value > this.peak) this.peak = value;
    }
    return this.history;
  }
}
export const subject = (values: number[]) => new Gauge().feed(values);

export const ordinary = () => [[[2, 5, 3, 8]]];

export const edge = () => [[[]]];
