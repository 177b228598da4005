// expect: max-by
// why: a getter scans a private field; greater-or-equal lets the later window win
interface Pane { id: string; z: number; minimised: boolean }
class Desktop {
  #panes: Pane[];
  constructor(panes: Pane[]) {
    this.#panes = panes;
  }
  get focused(): Pane | undefined {
    let top: Pane | undefined;
    for (const pane of this.#panes) {
      if (pane.minimised) continue;
      if (top === undefined || pane.z >= top.z) top = pane;
    }
    return top;
  }
}
export function subject(panes: Pane[]) {
  return new Desktop(panes).focused;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ id: "a", z: 1, minimised: false }, { id: "b", z: 9, minimised: true }, { id: "c", z: 4, minimised: false }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[{ id: "a", z: 1, minimised: false }, { id: "b", z: 1, minimised: false }]],
];
