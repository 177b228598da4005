import { parseArgs } from "node:util";
import { LEVELS } from "../engine/types.ts";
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

export type Command = LintCommand | { name: "help" } | { name: "lsp" };

export class UsageError extends Error {}

type OptionTable = Record<string, { type: "string" | "boolean" }>;

const HELP_OPTION = { help: { type: "boolean", short: "h" } } as const;

const LINT_OPTIONS = {
  ...HELP_OPTION,
  fix: { type: "boolean" },
  "unsafe-fixes": { type: "boolean" },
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
  return argv[0] === "lsp" ? parseLsp(argv.slice(1)) : parseLint(argv);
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
      only: values.rule
        ?.flatMap((list) => list.split(","))
        .map((rule) => oneOf("rule", rule.trim(), RULE_IDS)),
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

function oneOf<T extends string>(kind: string, word: string, choices: readonly T[]): T {
  const choice = choices.find((candidate) => candidate === word);
  if (choice === undefined) throw new UsageError(describeUnknown(kind, word, choices));
  return choice;
}
