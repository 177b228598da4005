import { existsSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { CAVEAT_IDS, LEVELS } from "../engine/types.ts";
import type { LintRequest } from "../project/linting/lint-file.ts";
import type { ProjectOptions } from "../project/project.ts";
import { LIBRARY_CHOICES, looksLikePath, RULE_IDS } from "../project/configuration/settings.ts";
import { describeUnknown, nearestOf } from "../project/configuration/spelling.ts";

const FORMATS = ["text", "concise", "json", "sarif", "github"] as const;
export type Format = (typeof FORMATS)[number];

export interface LintCommand {
  name: "lint";
  /** Empty for the working directory. */
  paths: string[];
  format: Format;
  statistics: boolean;
  fix: LintRequest["fix"];
  /** Print the rewrites that `fix` selects, and write nothing. */
  diff: boolean;
  /** Only what has changed since this git commit counts. */
  since?: string;
  /** Absolute, as `configurationFile` is. */
  stdinFilename?: string;
  configurationFile?: string;
  overrides: ProjectOptions["overrides"];
}

export interface ExplainCommand {
  name: "explain";
  /** A rule or a caveat. Absent for the list of them all. */
  id?: string;
}

export interface ExplainLoopCommand {
  name: "explain-loop";
  file: string;
  line: number;
}

export type Command =
  LintCommand | ExplainCommand | ExplainLoopCommand | { name: "help" | "version" | "init" | "lsp" };

export class UsageError extends Error {}

type OptionTable = Record<string, { type: "string" | "boolean" }>;

const HELP_OPTION = { help: { type: "boolean", short: "h" } } as const;

const LINT_OPTIONS = {
  ...HELP_OPTION,
  version: { type: "boolean", short: "v" },
  fix: { type: "boolean" },
  diff: { type: "boolean" },
  "unsafe-fixes": { type: "boolean" },
  accept: { type: "string", multiple: true },
  "no-types": { type: "boolean" },
  level: { type: "string" },
  rule: { type: "string", multiple: true },
  library: { type: "string" },
  format: { type: "string" },
  statistics: { type: "boolean" },
  config: { type: "string" },
  since: { type: "string" },
  "stdin-filename": { type: "string" },
} as const;

const LSP_OPTIONS = {
  ...HELP_OPTION,
  stdio: { type: "boolean" },
  // The protocol recommends this flag, and vscode-languageserver reads it by itself.
  clientProcessId: { type: "string" },
} as const;

const REPORTED_LEVELS = LEVELS.filter((level) => level !== "off");

/** @throws UsageError */
export function parseCommand(argv: string[]): Command {
  switch (argv[0]) {
    case "explain":
      return parseExplain(argv.slice(1));
    case "help":
      // A folder of that name is linted.
      if (existsSync("help")) return parseLint(argv);
      return argv.length > 1 && !["init", "lsp", "explain"].includes(argv[1]!)
        ? parseExplain(argv.slice(1))
        : { name: "help" };
    case "init":
      return parseInit(argv.slice(1));
    case "lsp":
      return parseLsp(argv.slice(1));
    default:
      return parseLint(argv);
  }
}

function parseExplain(args: string[]): Command {
  checkOptions(args, HELP_OPTION);
  const { values, positionals } = parseArgs({ args, options: HELP_OPTION, allowPositionals: true });
  if (values.help) return { name: "help" };
  if (positionals.length > 1)
    throw new UsageError("explain takes one rule, one caveat or one FILE:LINE");
  const [word] = positionals;
  // A column may follow, as it does in a report.
  const [, file, line] = /^(.+?):(\d+)(?::\d+)?:?$/.exec(word ?? "") ?? [];
  if (file) return { name: "explain-loop", file, line: Number(line) };
  if (word && /[./\\]/.test(word))
    throw new UsageError(`explain needs a line too, as in ${word}:12`);
  return {
    name: "explain",
    id: word === undefined ? undefined : oneOf("rule", word, [...RULE_IDS, ...CAVEAT_IDS]),
  };
}

function parseInit(args: string[]): Command {
  checkOptions(args, HELP_OPTION);
  const { values, positionals } = parseArgs({ args, options: HELP_OPTION, allowPositionals: true });
  if (values.help) return { name: "help" };
  if (positionals.length > 0) throw new UsageError("init takes no path: run it in the project");
  return { name: "init" };
}

function parseLsp(args: string[]): Command {
  checkOptions(args, LSP_OPTIONS);
  const { values, positionals } = parseArgs({ args, options: LSP_OPTIONS, allowPositionals: true });
  if (values.help) return { name: "help" };
  if (!values.stdio || positionals.length > 0) {
    throw new UsageError('the language server starts as "loopless lsp --stdio"');
  }
  return { name: "lsp" };
}

function parseLint(args: string[]): Command {
  checkOptions(args, LINT_OPTIONS);
  const { values, positionals } = parseArgs({
    args,
    options: LINT_OPTIONS,
    allowPositionals: true,
  });
  if (values.help) return { name: "help" };
  if (values.version) return { name: "version" };
  const { library, level = "info", diff = false, statistics = false, config } = values;
  const stdinFilename = values["stdin-filename"];
  const format = oneOf("format", values.format ?? "text", FORMATS);
  const rewrites = values.fix || diff;
  if (values["unsafe-fixes"] && !rewrites)
    throw new UsageError("--unsafe-fixes needs --fix or --diff");
  if (diff && (statistics || format !== "text")) {
    throw new UsageError(
      `--diff prints a patch, so it cannot go with ${statistics ? "--statistics" : "--format"}`,
    );
  }
  if (statistics && format !== "text" && format !== "json") {
    throw new UsageError(`--statistics prints text or json, not ${format}`);
  }
  if (values.since && stdinFilename)
    throw new UsageError("--since compares saved files, so it cannot go with --stdin-filename");
  checkPaths(positionals, stdinFilename !== undefined);

  const fix = values["unsafe-fixes"] ? "unsafe" : "safe";
  return {
    name: "lint",
    paths: positionals,
    format,
    statistics,
    fix: rewrites ? fix : undefined,
    diff,
    since: values.since,
    stdinFilename: stdinFilename && path.resolve(stdinFilename),
    configurationFile: config && path.resolve(config),
    overrides: {
      library:
        library === undefined || looksLikePath(library)
          ? library
          : oneOf("library", library, LIBRARY_CHOICES),
      types: values["no-types"] ? "off" : undefined,
      minimumLevel: oneOf("level", level, REPORTED_LEVELS),
      only: values.rule && someOf("rule", values.rule, RULE_IDS),
      accept: values.accept && someOf("caveat", values.accept, CAVEAT_IDS),
    },
  };
}

function checkPaths(paths: string[], readsStdin: boolean): void {
  // An unset shell variable must not turn into "fix the whole working directory".
  if (paths.includes("")) throw new UsageError("a path is empty");
  if (readsStdin && paths.some((entry) => entry !== "-")) {
    throw new UsageError("--stdin-filename reads standard input, so it takes no paths");
  }
  if (!readsStdin && paths.includes("-")) {
    throw new UsageError("to lint standard input, name it with --stdin-filename");
  }
}

/** Strict parsing rejects the same calls, but in words meant for a programmer, and with no suggestion. */
function checkOptions(args: string[], options: OptionTable): void {
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) {
      const known = Object.keys(options).map((option) => `--${option}`);
      const nearest = nearestOf(rawName, known);
      throw new UsageError(
        `unknown option ${JSON.stringify(rawName)}${nearest ? `; did you mean "${nearest}"?` : ""}`,
      );
    }
    if (options[name]?.type === "boolean") {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value`);
    } else if (!value || (!inlineValue && value.startsWith("-"))) {
      throw new UsageError(`${rawName} needs a value`);
    }
  }
}

/** For an option that takes a list with commas, and may be repeated. */
function someOf<T extends string>(kind: string, lists: string[], choices: readonly T[]): T[] {
  return lists.flatMap((list) => list.split(",")).map((word) => oneOf(kind, word.trim(), choices));
}

function oneOf<T extends string>(kind: string, word: string, choices: readonly T[]): T {
  const choice = choices.find((candidate) => candidate === word);
  if (choice === undefined) throw new UsageError(describeUnknown(kind, word, choices));
  return choice;
}
