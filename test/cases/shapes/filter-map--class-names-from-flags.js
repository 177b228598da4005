// expect: filter-map
// why: reduce over entries spreads in a name for each true flag
export function subject(block, modifiers) {
  return Object.entries(modifiers)
    .reduce((classes, [name, on]) => (on ? [...classes, `${block}--${name}`] : classes), [])
    .join(" ");
}

export const ordinary = () => [["btn", { big: true, off: false, red: true }]];

export const edge = () => [["btn", {}]];
