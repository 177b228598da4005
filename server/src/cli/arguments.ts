import { parseArgs } from "node:util";
import { CAVEAT_IDS, LEVELS } from "../engine/types.ts";
import type { LintRequest } from "../project/lint-file.ts";
import type { ProjectOptions } from "../project/project.ts";
import { LIBRARY_CHOICES, RULE_IDS } from "../project/settings.ts";
import { describeUnknown } from "../project/spelling.ts";

const FORMATS = ["text", "json"] as const;
export type Format = (typeof FORMATS)[number];

export interface LintCommand {
  name: "lint";
  paths: string[];
  format: Format;
  fix: LintRequest["fix"];
  overrides: ProjectOptions["overrides"];
}

export interface ExplainCommand {
  name: "explain";
  /** Absent for the list of all rules. */
  ruleId?: string;
}

export type Command = LintCommand | ExplainCommand | { name: "help" } | { name: "lsp" };

export class UsageError extends Error {}

type OptionTable = Record<string, { type: "string" | "boolean" }>;

const HELP_OPTION = { help: { type: "boolean", short: "h" } } as const;

const LINT_OPTIONS = {
  ...HELP_OPTION,
  fix: { type: "boolean" },
  "unsafe-fixes": { type: "boolean" },
  accept: { type: "string", multiple: true },
  level: { type: "string" },
  rule: { type: "string", multiple: true },
  library: { type: "string" },
  format: { type: "string" },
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
  if (positionals.length > 1) throw new UsageError("explain takes one rule at most");
  const [word] = positionals;
  return {
    name: "explain",
    ruleId: word === undefined ? undefined : oneOf("rule", word, RULE_IDS),
  };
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
  if (values["unsafe-fixes"] && !values.fix) throw new UsageError("--unsafe-fixes needs --fix");
  // An unset shell variable must not turn into "fix the whole working directory".
  if (positionals.includes("")) throw new UsageError("a path is empty");

  const { library, level = "info", format = "text" } = values;
  const fix = values["unsafe-fixes"] ? "unsafe" : "safe";
  return {
    name: "lint",
    paths: positionals.length > 0 ? positionals : ["."],
    format: oneOf("format", format, FORMATS),
    fix: values.fix ? fix : undefined,
    overrides: {
      library: library === undefined ? undefined : oneOf("library", library, LIBRARY_CHOICES),
      minimumLevel: oneOf("level", level, REPORTED_LEVELS),
      only: values.rule && someOf("rule", values.rule, RULE_IDS),
      accept: values.accept && someOf("caveat", values.accept, CAVEAT_IDS),
    },
  };
}

/** Strict parsing rejects the same calls, but in words meant for a programmer, and with no suggestion. */
function checkOptions(args: string[], options: OptionTable): void {
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) {
      const known = Object.keys(options).map((option) => `--${option}`);
      throw new UsageError(describeUnknown("option", rawName, known));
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
