/** The edition that a project's browserslist allows. */
import path from "node:path";
import { isJsonObject, type JsonObject } from "../files/json-file.ts";
import { browsersFor } from "./browser-queries.ts";
import { editionOf, ES5, oldest, type Runtime } from "./ecma-version.ts";
import { readEvidence } from "../files/source-file.ts";

export const BROWSERSLIST_FILES = [".browserslistrc", "browserslist"];

/** A list that cannot be worked out still shows that the code is for browsers, some perhaps old. */
const EDITION_OF_UNKNOWN_BROWSERS = 2019;

/** Like Babel, this passes over those with no record of their features, such as Opera Mini. */
const RUNTIMES: Record<string, Runtime | undefined> = {
  node: "node",
  chrome: "chrome",
  and_chr: "chrome",
  android: "chrome",
  edge: "edge",
  firefox: "firefox",
  and_ff: "firefox",
  safari: "safari",
  ios_saf: "safari",
  opera: "opera",
  op_mob: "opera",
  samsung: "samsung",
  ie: "ie",
  ie_mob: "ie",
};

type Environments = Record<string, unknown>;

/** Undefined if this directory has no list of its own. */
export function editionOfBrowsersIn(directory: string, manifest?: JsonObject): number | undefined {
  const text = BROWSERSLIST_FILES.map((name) => readEvidence(path.join(directory, name))).find(
    (found) => found !== undefined,
  );
  const listed = text === undefined ? manifest?.browserslist : environmentsIn(text);
  const environments = isJsonObject(listed) ? listed : { defaults: listed };
  const editions = Object.entries(environments)
    .filter(([name]) => name !== "development" && name !== "test")
    .map(([, queries]) => [queries].flat().filter((query) => typeof query === "string"))
    .filter((queries) => queries.length > 0)
    .map(editionOfQueries);
  return oldest(...editions);
}

function environmentsIn(text: string): Environments {
  const environments: Record<string, string[]> = Object.create(null);
  let current = ["defaults"];
  for (const line of text.replace(/#.*/g, "").split(/[\r\n]+/)) {
    const heading = /^\s*\[(.+)\]\s*$/.exec(line)?.[1];
    if (heading) current = heading.trim().split(/\s+/);
    else if (line.trim()) for (const name of current) (environments[name] ??= []).push(line.trim());
  }
  return environments;
}

function editionOfQueries(queries: string[]): number {
  const browsers = browsersFor(queries);
  if (browsers?.length) return oldest(...browsers.map(editionOfBrowser)) ?? ES5;
  // Whatever `extends` adds, the browsers that are named beside it still count.
  const parts = queries.flatMap((query) => query.split(/,|\bor\b/)).map((part) => part.trim());
  const known = browsersFor(parts.filter((part) => browsersFor(["defaults", part]))) ?? [];
  return oldest(EDITION_OF_UNKNOWN_BROWSERS, ...known.map(editionOfBrowser))!;
}

function editionOfBrowser(browser: string): number | undefined {
  const [name, version] = browser.split(" ") as [string, string];
  const runtime = RUNTIMES[name];
  return runtime && editionOf(runtime, version === "TP" ? Infinity : Number.parseFloat(version));
}
