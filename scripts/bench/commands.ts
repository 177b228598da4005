import assert from "node:assert";
import { writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { install, type Versions } from "../corpus/install.ts";
import { ROOT } from "../package/artifacts.ts";
import type { Command } from "./measure.ts";

export const RIVALS = {
  oxlint: "1.98.0",
  "oxlint-tsgolint": "7.1.2000",
  eslint: "10.17.0",
  // The last that runs on Node 20.
  "eslint-plugin-unicorn": "65.0.1",
  "@typescript-eslint/parser": "8.76.0",
  typescript: "6.0.3",
} satisfies Versions;

/** unicorn's rules about loops, and about the array methods that replace them. */
const UNICORN_RULES = [
  "no-array-for-each",
  "no-array-reduce",
  "no-for-loop",
  "prefer-array-find",
  "prefer-array-flat",
  "prefer-array-flat-map",
  "prefer-array-index-of",
  "prefer-array-some",
  "prefer-includes",
  "prefer-spread",
  "prefer-math-min-max",
  "prefer-object-from-entries",
  "prefer-set-has",
];

const ESLINT_CONFIG = `
import parser from "@typescript-eslint/parser";
import unicorn from "eslint-plugin-unicorn";

const rules = ${JSON.stringify(Object.fromEntries(UNICORN_RULES.map((id) => [`unicorn/${id}`, "warn"])))};
export default [
  { files: ["**/*.{ts,tsx,mts,cts}"], languageOptions: { parser } },
  { files: ["**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}"], plugins: { unicorn }, rules },
];
`;

/** Each tool passes over a few files, such as minified ones. More would be a broken set-up. */
const LEAST_SHARE_CHECKED = 0.99;

export const NO_TYPES = "--no-types";

export function loopless(cwd: string, files: number, ...flags: string[]): Command {
  const args = [join(ROOT, "dist/cli.cjs"), ...flags];
  const command = { name: "Loopless", args, cwd };
  // The JSON report counts no files, and a run that fails on one ends with status 2.
  if (flags.includes("json"))
    return { ...command, verify: (output) => assert(JSON.parse(output).length > 0) };
  const checked = (output: string) => numberIn(output, /^Checked ([\d,]+) files?/m);
  return linter(command, files, checked);
}

export function oxlint(cwd: string, files: number, ...flags: string[]): Command {
  const rivals = install("rivals", RIVALS);
  // An empty configuration means the default rules, and keeps ours from being found.
  const config = join(rivals, "oxlintrc.json");
  writeFileSync(config, "{}");
  const program = join(rivals, "node_modules/oxlint/bin/oxlint");
  const args = [program, "--config", config, "--format", "json", ...flags, "."];
  // It looks for its type checker in the project, and then on the path.
  const env = { PATH: join(rivals, "node_modules/.bin") + delimiter + process.env.PATH };
  const checked = (output: string) => numberIn(output, /"number_of_files": *(\d+)/);
  return linter({ name: "oxlint", args, cwd, env }, files, checked);
}

export function eslint(cwd: string, files: number): Command {
  const rivals = install("rivals", RIVALS);
  const config = join(rivals, "eslint.config.mjs");
  writeFileSync(config, ESLINT_CONFIG);
  const program = join(rivals, "node_modules/eslint/bin/eslint.js");
  const args = [program, "--config", config, "--no-inline-config", "--format", "json", "."];
  const checked = (output: string) => output.match(/"fatalErrorCount":0/g)?.length ?? 0;
  return linter({ name: "ESLint", args, cwd }, files, checked);
}

function linter(command: Command, files: number, checked: (output: string) => number): Command {
  const verify = (output: string) => {
    const done = checked(output);
    if (done >= files * LEAST_SHARE_CHECKED) return;
    throw new Error(`${command.name} checked ${done} of ${files} files:\n${output.slice(-2000)}`);
  };
  return { ...command, verify };
}

function numberIn(output: string, pattern: RegExp): number {
  return Number(pattern.exec(output)?.[1]?.replaceAll(",", "") ?? 0);
}
