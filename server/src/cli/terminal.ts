import path from "node:path";
import picocolors from "picocolors";

export type Colors = ReturnType<typeof picocolors.createColors>;

export function colorsFor(stream: { isTTY?: boolean }): Colors {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return picocolors.createColors(false);
  if (FORCE_COLOR) return picocolors.createColors(!["0", "false"].includes(FORCE_COLOR));
  return picocolors.createColors(stream.isTTY === true && TERM !== "dumb");
}

/** Spells out what a terminal would obey: control characters, and marks that reorder text. */
export function printable(text: string): string {
  return text.replace(
    // oxlint-disable-next-line no-control-regex -- spelt out, as \p{…} is several times slower
    /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Relative below the working directory, and absolute elsewhere. */
export function displayPath(file: string): string {
  const relative = path.relative(process.cwd(), file);
  return relative.split(path.sep)[0] === ".." ? file : relative || ".";
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function printError(message: string): void {
  printLabelled("error", "red", message);
}

export function printWarning(message: string): void {
  printLabelled("warning", "yellow", message);
}

function printLabelled(label: string, color: "red" | "yellow", message: string): void {
  const colors = colorsFor(process.stderr);
  process.stderr.write(`${colors.bold(colors[color](`${label}:`))} ${printable(message)}\n`);
}
