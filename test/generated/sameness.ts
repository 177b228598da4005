function isSameList(a: unknown[], b: unknown[], tolerance: number): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) {
    if (!isSame(a[at], b[at], tolerance)) return false;
    if (a[at] === undefined && at in a !== at in b) return false;
  }
  return true;
}

/** A table whose key `__proto__` was given a list inherits that list's iterator, and is still a table. */
export const isCollection = (value: object) =>
  Symbol.iterator in value && !Array.isArray(Object.getPrototypeOf(value));

/** Deep equality that minds holes and the order of keys, but not prototypes or the sign of 0. */
export function isSame(a: unknown, b: unknown, tolerance = 0): boolean {
  if (a === b) return true;
  if (typeof a !== typeof b) return false;
  if (typeof a === "number") return Object.is(a, b) || Math.abs(a - (b as number)) < tolerance;
  if (typeof a === "function") return a.name === (b as typeof a).name;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  if (Array.isArray(a)) return Array.isArray(b) && isSameList(a, b, tolerance);
  if (isCollection(a) || isCollection(b)) {
    const itemsOf = (value: object) => Array.from(value as Iterable<unknown>);
    return a.constructor === b.constructor && isSameList(itemsOf(a), itemsOf(b), tolerance);
  }
  const [names, others] = [Object.keys(a), Object.keys(b)];
  if (names.length !== others.length) return false;
  for (let at = 0; at < names.length; at++) {
    const name = names[at] as keyof object;
    if (name !== others[at] || !isSame(a[name], b[name], tolerance)) return false;
  }
  return true;
}
