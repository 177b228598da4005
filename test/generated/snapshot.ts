import { isCollection } from "./sameness.ts";

/** A value as it is now, in text that is equal for equal values. It does not tell -0 from 0. */
export function snapshot(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return `function ${value.name}`;
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  let text = "";
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length; at++) {
      text += (at > 0 ? ", " : "") + (at in value ? snapshot(value[at]) : "<hole>");
    }
    return `[${text}]`;
  }
  if (isCollection(value)) {
    return value.constructor.name + snapshot(Array.from(value as Iterable<unknown>));
  }
  for (const name of Object.keys(value)) {
    text += `${text && ", "}${name}: ${snapshot(value[name as keyof object])}`;
  }
  return `{${text}}`;
}
