import path from "node:path";
import { parseTsconfig } from "get-tsconfig";
import minVersion from "semver/ranges/min-version.js";
import validRange from "semver/ranges/valid.js";
import { isJsonObject, type JsonObject } from "./json-file.ts";
import { isFile } from "./source-file.ts";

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

export interface Tsconfig {
  ecmaVersion?: number;
}

export function ecmaVersionOfEngines({ engines }: JsonObject): number | undefined {
  const range = isJsonObject(engines) ? engines.node : undefined;
  if (typeof range !== "string" || validRange(range) === null) return undefined;
  const oldest = minVersion(range)?.major ?? 0;
  return EDITIONS_BY_NODE.find(({ node }) => oldest >= node)?.year;
}

export function readTsconfig(directory: string): Tsconfig | undefined {
  const file = path.join(directory, "tsconfig.json");
  if (!isFile(file)) return undefined;
  try {
    const { lib, target } = parseTsconfig(file).compilerOptions ?? {};
    const years = (lib ?? (target ? [target] : [])).flatMap((name) => editionYear(name) ?? []);
    return years.length > 0 ? { ecmaVersion: Math.max(...years) } : {};
  } catch {
    // It is only evidence, and often extends a package that is not installed yet.
    return {};
  }
}

function editionYear(name: string): number | undefined {
  const year = /^es(20\d\d)$/i.exec(name)?.[1];
  return year ? Number(year) : NAMED_EDITIONS.get(name.toLowerCase());
}
