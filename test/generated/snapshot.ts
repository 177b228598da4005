/** Text that is equal for equal values. It tells neither -0 from 0 nor a hole from `undefined`. */
export function snapshot(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return `function ${value.name}`;
  if (typeof value !== "object" || value === null) return String(value);
  if (Symbol.iterator in value) {
    const items = Array.from(value as Iterable<unknown>, snapshot).join(", ");
    return Array.isArray(value) ? `[${items}]` : `${value.constructor.name}[${items}]`;
  }
  const fields = Object.entries(value).map(([name, field]) => `${name}: ${snapshot(field)}`);
  return `{${fields.join(", ")}}`;
}
