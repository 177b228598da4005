// expect: group-by
// why: a reduce with a logical assignment is the argument of Object.entries
export function subject(commands) {
  return Object.entries(
    commands.reduce((menu, command) => {
      menu[command.section] ||= [];
      menu[command.section].push(command);
      return menu;
    }, {}),
  ).map(([title, items]) => ({ title, items }));
}

export const ordinary = () => [[[{ id: 1, section: "file" }, { id: 2, section: "edit" }, { id: 3, section: "file" }]]];

export const edge = () => [[[]], [[{ id: 1 }]], [[{ section: "constructor" }]]];
