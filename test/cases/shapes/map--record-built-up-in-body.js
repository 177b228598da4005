// expect: map
// why: a local record gets an optional field before it is pushed
export function subject(users) {
  const options = []
  for (const user of users) {
    const option = { value: user.id, label: user.name }
    if (user.locked) option.disabled = true
    options.push(option)
  }
  return options
}

export const ordinary = () => [[[{ id: 1, name: "a", locked: true }, { id: 2, name: "b", locked: false }]]];

export const edge = () => [[[]]];
