import minVersion from "semver/ranges/min-version.js";
import validRange from "semver/ranges/valid.js";
import { isJsonObject, type JsonObject } from "../files/json-file.ts";
import type { Tsconfig } from "./tsconfig.ts";

/** The first major version of Node that has an edition's built-ins in all its releases. */
const EDITIONS_BY_NODE = [
  { node: 22, year: 2024 },
  { node: 20, year: 2023 },
  { node: 17, year: 2022 },
  { node: 15, year: 2021 },
  { node: 14, year: 2020 },
  { node: 12, year: 2019 },
  { node: 10, year: 2018 },
  { node: 8, year: 2017 },
] as const;

/** `esnext` grows with the compiler, so it vouches only for what it has long included. */
const NAMED_EDITIONS = new Map([
  ["es5", 2009],
  ["es6", 2015],
  ["es7", 2016],
  ["esnext", 2024],
]);

export function ecmaVersionOfEngines({ engines }: JsonObject): number | undefined {
  const range = isJsonObject(engines) ? engines.node : undefined;
  if (typeof range !== "string" || validRange(range) === null) return undefined;
  const oldest = minVersion(range)?.major ?? 0;
  return EDITIONS_BY_NODE.find(({ node }) => oldest >= node)?.year;
}

export function ecmaVersionOfTsconfig({ config }: Tsconfig): number | undefined {
  const { lib, target } = config.compilerOptions ?? {};
  // Nothing has checked that the file is a valid tsconfig.
  const years = [lib ?? target ?? []].flat().flatMap((name) => editionYear(String(name)) ?? []);
  return years.length > 0 ? Math.max(...years) : undefined;
}

function editionYear(name: string): number | undefined {
  const year = /^es(20\d\d)$/i.exec(name)?.[1];
  return year ? Number(year) : NAMED_EDITIONS.get(name.toLowerCase());
}
