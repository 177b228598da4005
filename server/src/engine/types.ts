import type { Program } from "@oxc-project/types";
import type { Type } from "./terms/type.ts";

export const LEVELS = ["off", "hint", "info", "warn", "error"] as const;
export type Level = (typeof LEVELS)[number];

export const CAVEAT_IDS = [
  "ties",
  "empty",
  "missing-key",
  "key-type",
  "not-array",
  "lengths",
  "size",
  "object-keys",
  "calls",
  "mutation",
  "rounding",
] as const;
export type CaveatId = (typeof CAVEAT_IDS)[number];

export const LIBRARY_NAMES = [
  "inline",
  "es-toolkit",
  "lodash",
  "lodash-es",
  "remeda",
  "d3-array",
  "d3",
] as const;
export type LibraryName = (typeof LIBRARY_NAMES)[number];

/** UTF-16 offsets into the text; `end` is exclusive. */
export interface Range {
  start: number;
  end: number;
}

export interface Edit extends Range {
  text: string;
}

export interface Caveat {
  id: CaveatId;
  /** One clause about this code, in lower case with no full stop: "a tie now picks the first". */
  message: string;
  /** It takes something ordinary for granted, such as an array. Any other caveat names a difference. */
  isAssumed?: true;
}

export interface Comment extends Range {
  type: "Line" | "Block";
  /** The text between the delimiters. */
  value: string;
}

export interface ParseRequest {
  lang: "js" | "jsx" | "ts" | "tsx";
  sourceType: "module" | "commonjs";
}

export interface ParseResult {
  program: Program;
  comments: Comment[];
  errors: { message: string; offset: number }[];
}

/** oxc-parser with `preserveParens: false`. It is passed in because loading it touches the machine. */
export type Parser = (text: string, request: ParseRequest) => ParseResult;

/** Prettier's options, by its names. */
export interface FormatOptions {
  printWidth?: number;
  tabWidth?: number;
  useTabs?: boolean;
  semi?: boolean;
  singleQuote?: boolean;
  bracketSpacing?: boolean;
  arrowParens?: "always" | "avoid";
  trailingComma?: "all" | "es5" | "none";
  [other: string]: unknown;
}

/** Prettier, which is passed in like the parser. It gives undefined for code that it cannot format. */
export type Formatter = (code: string, options: FormatOptions) => string | undefined;

export type Framework = "vue" | "svelte" | "astro";

/** The code of one script in a component. */
export interface Script extends Range {
  /** That of a file with the same syntax. */
  extension: ".js" | ".jsx" | ".ts" | ".tsx";
  /** It runs once, or for each instance (as `<script setup>` and front matter do), or apart in the browser. */
  role: "module" | "instance" | "client";
}

export interface Markup {
  scripts: Script[];
  /** Where no word is a variable, as in a comment. */
  inert: Range[];
  /** Set when the markup is malformed; there are no scripts then. */
  problem?: { message: string; offset: number };
}

/** A text, and how to analyse it. */
export interface Unit {
  text: string;
  options: Options;
}

/** What the component around a script shows. */
export interface Embedding {
  framework: Framework;
  role: Script["role"];
  /** Where the user's code ends. What follows stands in for the rest of the component. */
  end: number;
  /** Every name that the rest of the component may use or declare. */
  names: ReadonlySet<string>;
  /** The rest of the component seems to bind or assign to the variable. */
  mayAssign(name: string): boolean;
  /** The module script, whose names an instance script can see. */
  outer?: Unit;
}

/** What the project around a file shows. */
export interface Surroundings {
  /** The libraries that the project depends on. A fix imports no other. */
  dependencies: readonly LibraryName[];
  /** The version of each library that has a known one. With no list at all, each is the newest. */
  versions?: Partial<Record<LibraryName | "typescript", string>>;
  /** JavaScript that the compiler checks, under `checkJs` or `@ts-check`. */
  isChecked?: boolean;
  /** A lookup's type has `undefined`, as under `noUncheckedIndexedAccess`. */
  checksLookups?: boolean;
  /** Libraries whose types the compiler demands and cannot find. */
  untyped?: readonly LibraryName[];
  /** How to import in a file that has no import, export or `require` of its own. */
  moduleSystem: "esm" | "commonjs";
  /** The newest ECMAScript edition whose built-ins are known to exist, as a year. */
  ecmaVersion?: number;
  /** The newest edition whose syntax runs, or is compiled to some that does. Absent: any. */
  syntaxVersion?: number;
  /** Present if the TypeScript compiler's settings apply to the file. */
  compiler?: Compiler;
  /** What the project's files set for its formatter. */
  formatting?(): FormatOptions;
  /** Present for a script in a component. */
  embedding?: Embedding;
}

export interface Compiler {
  /** What loads the imports in the end: `require`, Node's own `import`, or a bundler. */
  loader: "require" | "node" | "bundler";
  /** A default import of a CommonJS module gives its `module.exports`. */
  hasInterop: boolean;
  /** Only `import x = require()` compiles, as in CommonJS under `verbatimModuleSyntax`. */
  needsImportEquals: boolean;
  /** A spread or `for…of` becomes an index loop, as for ES5 without `downlevelIteration`. */
  walksOnlyArrays: boolean;
}

/** What other files show about one that may be a classic script. Each answer is worked out on demand. */
export interface Scripts {
  /** A page loads it as a classic script, or it lies in a folder that is served as it is. */
  isServed(): boolean;
  /** It is TypeScript, and the compiler shares its globals with another script beside it. */
  hasPeers(): boolean;

  /** Where scripts beside it declare this global: each line, with the one above it. */
  declarationsOf(name: string): string[];
}

/** What the compiler knows about the expressions of one text. Undefined: it cannot tell. */
export interface TypeOracle {
  /** Before any test has narrowed it. */
  declaredAt(expression: Range): Type;
  narrowedAt(expression: Range): Type;
  /** What the code on the way has ruled out: nothing, only null and undefined, or more. */
  narrowingAt(expression: Range): "none" | "present" | "other" | undefined;
  /** Whether the call is of a type guard or an assertion. */
  isGuardAt(call: Range): boolean | undefined;
}

/** The type checker. It is passed in, like the parser, and only called when it is needed. */
export interface Types {
  oracleFor(text: string): TypeOracle | undefined;
  /** The first type error that the edits would add. */
  errorAddedBy(text: string, edits: readonly Edit[]): string | undefined;
}

/** What a look without the compiler made of a candidate: a finding that stands, or one that types may change. */
export type Prospect = "settled" | "open" | "open hint";

/** Saves a second analysis of a text, with the compiler, from repeating the first. */
export interface FirstLook {
  text: string;
  /** By the candidate's offset. Those that are not listed have no finding. */
  prospects: ReadonlyMap<number, Prospect>;
}

export interface HelperModule {
  /** How this file imports it, such as `../loopless.js`. */
  specifier: string;
  /** A helper that it does not export is added to the file instead. */
  exports: readonly string[];
  /** It holds the ES5 helpers. */
  takesOnlyArrays?: boolean;
  /** It does not exist yet: whoever applies the fix has to create it. */
  isMissing?: boolean;
}

/** How a project's files import a library: by name, each function from its own module, or as one object. */
export interface ImportHabit {
  /** Such as `lodash`, `lodash/debounce.js` or `es-toolkit/compat`. */
  module: string;
  /** `_` of `import _ from "lodash"`. */
  whole?: string;
  isNamespace?: boolean;
  /** They use `import` in a way that only a bundler can load. */
  needsBundler?: boolean;
}

/** A function of the project's, and how it differs from the inline helper. */
export interface OwnFunction {
  name: string;
  operation: string;
  /** How to import it. Absent if it is in the same file. */
  from?: string;
  differs: CaveatId[];
  passesIndex: boolean;
  /** Its signature takes only numbers as keys, or no readonly list. */
  takesOnlyNumbers: boolean;
  takesOnlyMutable: boolean;
}

/** What the other files of a package offer to one of them. Each answer is worked out on demand. */
export interface Neighbours {
  /** The project's own functions that this file can call, each proven by its body. */
  functionsFor(operation: string): OwnFunction[];
  /** Absent if none of them imports it. */
  habitOf(library: LibraryName): ImportHabit | undefined;
  /** It serves where the library has no function. */
  helperModule(): HelperModule | undefined;
}

/** One rung of a reduce's early returns. Both parts are the user's code. */
export interface Rung {
  /** Absent for the last rung, which is "otherwise". */
  when?: string;
  keeps: string;
}

export interface Options {
  /** Only the extension matters: it selects the syntax. */
  filename: string;
  parser: Parser;
  formatter?: Formatter;
  /** Needed for a component. It is passed in so that it is only loaded for one. */
  markupReader?(text: string, framework: Framework): Markup;
  /** A library that neither the project nor the file uses counts as `inline`. */
  library: LibraryName | "auto";
  surroundings: Surroundings;
  /** A module of the project's that holds inline helpers. It takes the place of `library`. */
  helperModule?: HelperModule;
  scripts?: Scripts;
  neighbours?: Neighbours;
  types?: Types;
  /** From an analysis with the same options. It counts only if its text is the one analysed. */
  firstLook?: FirstLook;
  /** Levels that replace the rules' own. */
  rules?: Readonly<Record<string, Level>>;
  /** When present, only these rules are reported. */
  only?: readonly string[];
  /** Findings below this level are dropped. Default: hint. */
  minimumLevel?: Level;
  /** When present, gives a test for the parts of a text whose findings are wanted. */
  scope?(text: string): (range: Range) => boolean;
  /** Caveats that count as safe. */
  accept?: readonly CaveatId[];
  /** Offers a right rewrite even if it reads worse, so that tests can run it. */
  ignoresTaste?: boolean;
  /** Where the heads start of loops that need no look. */
  passesOver?: ReadonlySet<number>;
  /** Hears why a loop at this offset was passed over. For tests and debugging. */
  onDecline?(reason: string, offset: number): void;
}

/** A line of a diff. `gap` stands for unchanged lines that are left out. */
export interface PreviewLine {
  kind: "removed" | "added" | "kept" | "gap";
  text: string;
  /** Where a removed or kept line starts. */
  offset?: number;
}

export interface Fix {
  /** `safe`: every caveat, if any, is accepted. `repair`: changes behaviour on purpose, so only ever a quick fix. */
  safety: "safe" | "caveats" | "repair";
  /** Says what differs: "Use minBy (a tie now picks the first)". */
  title: string;
  /** What else it does to the file, such as "adds the helper minBy". */
  adds?: string;
  /** The caveats that would have to be accepted for it to count as safe. */
  unaccepted?: CaveatId[];
  /** The helpers that it pastes into the file. */
  helpers?: string[];
  /** The lines that its edits change, apart from imports and helpers. */
  preview(): PreviewLine[];
  /** Everything that this fix changes, imports and helpers included: sorted and not overlapping. */
  edits(): Edit[];
}

export interface Finding {
  rule: string;
  level: Exclude<Level, "off">;
  /** Plain text, one line. It quotes the user's code. */
  message: string;
  /** The loop's head, to underline. */
  head: Range;
  /** All the code that the finding is about, from the first declaration to the loop's end. */
  extent: Range;
  caveats: Caveat[];
  /** For a reduce with early returns: which value is kept in which case. */
  ladder?: Rung[];
  /** As a clause, where a rewrite is known and cannot be made. */
  whyNoFix?: string;
  fix?: Fix;
  /** The type error that its fix would add, which is why it has none. */
  typeError?: string;
}

/** A suppression comment that does nothing, or not all that it says. It is no finding. */
export interface Notice extends Range {
  kind: "unknown-comment" | "unknown-rule" | "unused";
  /** The misspelt word, or the one rule of several that it is not needed for. */
  word?: string;
}

/** An exception inside a rule. That finding is skipped. */
export interface Fault {
  rule: string;
  offset: number;
  message: string;
}

export interface Analysis {
  /** In the order of their heads, without the suppressed ones. */
  findings: Finding[];
  /** Set when the text does not parse; there are no findings then. */
  syntaxError?: { message: string; offset: number };
  faults: Fault[];
  /** The loops and calls whose finding the compiler's types can change. */
  dependOnTypes: Range[];
  prospects: FirstLook["prospects"];
  /** They hold only for an analysis of every rule, at every level. */
  notices(): Notice[];
  /** The library that fixes use in this file. */
  library: LibraryName;
  /** The edits of as many of these findings as do not overlap, with each import and helper once. */
  combine(findings: readonly Finding[]): { edits: Edit[]; applied: Finding[] };
}
