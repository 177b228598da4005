// expect: foreach-return
// why: an ES5 method means to return the matching command
const keymap = {
  bindings: { save: "ctrl+s", open: "ctrl+o" },
  commandFor: function (chord) {
    var bindings = this.bindings;
    Object.keys(bindings).forEach(function (command) {
      if (bindings[command] === chord) return command;
    });
    return "none";
  },
};
export function subject(chord) {
  return keymap.commandFor(chord);
}
export const ordinary = () => [
  ["ctrl+s"],
  ["f1"],
];
export const edge = () => [];
