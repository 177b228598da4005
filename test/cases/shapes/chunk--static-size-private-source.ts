// expect: chunk
// why: the size is a static readonly member and the source a private field
class Outbox {
  static readonly LIMIT = 2;
  constructor(private readonly events: string[]) {}
  payloads(): string[] {
    const payloads: string[] = [];
    for (let at = 0; at < this.events.length; at += Outbox.LIMIT) {
      payloads.push(JSON.stringify(this.events.slice(at, at + Outbox.LIMIT)));
    }
    return payloads;
  }
}
export const subject = (events: string[]) => new Outbox(events).payloads();

export const ordinary = () => [[["a", "b", "c"]], [["a", "b"]]];

export const edge = () => [[[]]];
