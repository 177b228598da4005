// expect: max
// why: a method measures each label and pads the widest
class Legend {
  constructor(items) {
    this.items = items;
    this.charWidth = 7;
  }
  measure(text) {
    return text.length * this.charWidth;
  }
  layout() {
    let widest = 0;
    for (let i = 0, len = this.items.length; i < len; i++) {
      const width = this.measure(this.items[i].label);
      widest = width > widest ? width : widest;
    }
    this.width = widest + 16;
    return this.width;
  }
}
export function subject(items) {
  return new Legend(items).layout();
}
export const ordinary = () => [
  [[{ label: "Q1" }, { label: "Revenue" }, { label: "Cost" }]],
];
export const edge = () => [
  [[]],
  [[{ label: "" }]],
  [[{}]],
];
