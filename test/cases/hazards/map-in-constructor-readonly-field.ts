// expect: any
// why: the body assigns a readonly field, which only the constructor itself may do
class Sheet {
  readonly last: string = "";
  readonly titles: string[];
  constructor(names: string[]) {
    const titles: string[] = [];
    for (const name of names) {
      this.last = name;
      titles.push(name.toUpperCase());
    }
    this.titles = titles;
  }
}
export const subject = (names: string[]) => ({ ...new Sheet(names) });

export const ordinary = () => [[["a", "b"]]];

export const edge = () => [[[]]];
