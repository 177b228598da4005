/** The syntax and built-ins that fixes write, and whether a project has them. */
import { firstEndingAfter } from "../syntax/ranges.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import type { Surroundings } from "../types.ts";

export type Limits = Pick<Surroundings, "ecmaVersion" | "syntaxVersion" | "compiler" | "isChecked">;

interface Feature {
  kind: "syntax" | "built-in";
  year: number;
  pattern: RegExp;
  /** Other objects have a method of this name, so a use shows nothing about other built-ins. */
  isAmbiguous?: boolean;
}

/** Parts of ES2015 came early, so they do not show the rest: to Internet Explorer 11, then to Node 4. */
const IN_IE_11 = 2013;
const IN_NODE_4 = 2014;

const syntax = (year: number, pattern: RegExp): Feature => ({ kind: "syntax", year, pattern });
const builtIn = (year: number, pattern: RegExp): Feature => ({ kind: "built-in", year, pattern });
const method = (year: number, pattern: RegExp): Feature => ({
  ...builtIn(year, pattern),
  isAmbiguous: true,
});

const FEATURES = {
  const: syntax(IN_IE_11, /\b(?:const|let)\s+[\w$[{]/g),
  "arrow functions": syntax(IN_NODE_4, /=>/g),
  "for…of": syntax(IN_NODE_4, /\bfor\s*\((?:const|let|var)\s[^;()]*\sof\s/g),
  spread: syntax(2015, /\.\.\./g),
  destructuring: syntax(2015, /\b(?:const|let|var)\s*[[{]|\(\s*[[{][^()]*\)\s*=>/g),
  "trailing commas in calls": syntax(2017, /,\s*\)/g),
  "object spread": syntax(2018, /\{\s*\.\.\./g),
  "?. and ??": syntax(2020, /\?\.(?!\d)|\?\?(?!=)/g),
  "??=": syntax(2021, /\?\?=/g),

  "Map and Set": builtIn(IN_IE_11, /\bnew (?:Map|Set)\b/g),
  "Map and Set from a list": builtIn(2015, /\bnew (?:Map|Set)(?:<[^()]*>)?\((?!\))/g),
  "Array.from": builtIn(2015, /\bArray\.from\b/g),
  "Object.setPrototypeOf": builtIn(2015, /\bObject\.setPrototypeOf\b/g),
  "the type Iterable": method(2015, /\bIterable</g),
  iterators: method(2015, /\.(?:keys|values|entries)\(\)/g),
  // jQuery's `find` takes a selector, and lodash's a list.
  find: method(2015, /\.find(?:Index)?\(\s*(?:function\b|\(|[\w$]+\s*=>)/g),
  "Object.entries": builtIn(2017, /\bObject\.(?:entries|values)\b/g),
  "Object.fromEntries": builtIn(2019, /\bObject\.fromEntries\b/g),
  flatMap: method(2019, /\.flat\(\)|\.flatMap\(\s*(?:function\b|\(|[\w$]+\s*=>)/g),
} satisfies Record<string, Feature>;

export type FeatureName = keyof typeof FEATURES;

const NAMES = Object.keys(FEATURES) as FeatureName[];

/** It has, unless the project is known to be older and the file's own code does not show otherwise. */
export function hasFeature(limits: Limits, name: FeatureName, file?: SourceFile): boolean {
  const { kind, year } = FEATURES[name];
  const limit = kind === "syntax" ? limits.syntaxVersion : limits.ecmaVersion;
  if (limit === undefined || year <= limit) return true;
  return !!file && file.once(featuresUsedIn).some((used) => shows(used, FEATURES[name]));
}

/** Syntax comes an edition at a time, while a polyfill or a `lib` may add a single built-in. */
function shows(used: Feature, wanted: Feature): boolean {
  if (used.kind !== wanted.kind) return false;
  if (used.kind === "syntax") return used.year >= wanted.year;
  return used === wanted || (!used.isAmbiguous && used.year > wanted.year);
}

/** The first feature that the project lacks, and that `code` uses more often than what it replaces. */
export function featureLackedIn(
  code: string,
  limits: Limits,
  file?: SourceFile,
  replaced = "",
): FeatureName | undefined {
  const uses = (text: string, name: FeatureName): number =>
    text.match(FEATURES[name].pattern)?.length ?? 0;
  return NAMES.find(
    (name) =>
      !hasFeature(limits, name) &&
      uses(code, name) > uses(replaced, name) &&
      !hasFeature(limits, name, file),
  );
}

function featuresUsedIn(file: SourceFile): Feature[] {
  return Object.values(FEATURES).filter(({ pattern }) => {
    for (const { index } of file.text.matchAll(pattern)) if (isCode(file, index)) return true;
    return false;
  });
}

function isCode(file: SourceFile, offset: number): boolean {
  const comment = file.comments[firstEndingAfter(file.comments, offset)];
  if (comment && comment.start <= offset) return false;
  return !/^(Literal|TemplateElement|JSXText)$/.test(file.nodeAt(offset).type);
}
