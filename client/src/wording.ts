export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}

/** VS Code turns `[label](target)` into a link and `$(name)` into an icon, also in a file's name. */
export function inert(text: string): string {
  return text.replace(/([\]$])\(/g, "$1 (");
}
