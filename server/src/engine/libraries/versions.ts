import type { Spelling } from "./spelling.ts";

/** Both are of the form `1.2.3`. */
export function isBefore(version: string, other: string): boolean {
  const others = other.split(".");
  const differences = version.split(".").map((part, at) => Number(part) - Number(others[at]));
  return (differences.find((difference) => difference !== 0) ?? 0) < 0;
}

/** With no version, whether it holds in the newest release, which stands for all later ones too. */
export function holdsIn({ since, before }: Spelling, version: string | undefined): boolean {
  if (version === undefined) return before === undefined;
  return !(since && isBefore(version, since)) && (!before || isBefore(version, before));
}
