/** Editions of ECMAScript, as years. */
import minVersion from "semver/ranges/min-version.js";
import validRange from "semver/ranges/valid.js";

export const ES5 = 2009;

/** What a project that names no runtime is taken to have. Newer built-ins need proof. */
export const ASSUMED_EDITION = 2022;

const YEARS = [2015, 2017, 2018, 2019, 2020, 2021, 2022, 2023, 2024];

/** For each of those years, the first version from which a runtime has all that fixes use of it. */
const FIRST_VERSIONS = {
  node: [6, 8, 10, 12, 14, 15, 17, 20, 22],
  chrome: [51, 58, 64, 73, 80, 85, 94, 110, 117],
  edge: [15, 15, 79, 79, 80, 85, 94, 110, 117],
  firefox: [54, 54, 58, 63, 74, 79, 93, 115, 119],
  safari: [10, 10.1, 11.3, 12.2, 13.4, 14, 16.4, 16.4, 17.4],
  opera: [38, 45, 51, 60, 67, 71, 80, 96, 103],
  samsung: [5, 7, 9, 11, 13, 14, 17, 21, 24],
  ie: [],
} satisfies Record<string, number[]>;

export type Runtime = keyof typeof FIRST_VERSIONS;

export function editionOf(runtime: Runtime, version: number): number {
  const firsts: number[] = FIRST_VERSIONS[runtime];
  return YEARS[firsts.findLastIndex((first) => version >= first)] ?? ES5;
}

/** The lowest version that a range allows, as `1.2.3`. A tag, a URL and `*` have none. */
export function lowestIn(range: unknown): string | undefined {
  const lowest = typeof range === "string" && validRange(range) !== null && minVersion(range);
  const version = lowest ? `${lowest.major}.${lowest.minor}.${lowest.patch}` : undefined;
  return version === "0.0.0" ? undefined : version;
}

export function editionOfNodeRange(range: unknown): number | undefined {
  const lowest = lowestIn(range);
  return lowest === undefined ? undefined : editionOf("node", Number.parseInt(lowest));
}

/** The oldest of those that are known. */
export function oldest(...years: (number | undefined)[]): number | undefined {
  const known = years.filter((year) => year !== undefined);
  return known.length > 0 ? Math.min(...known) : undefined;
}
