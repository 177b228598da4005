import type { Linter, Rule } from "eslint";

declare const plugin: {
  meta: { name: string; namespace: string; version: string };
  rules: Record<string, Rule.RuleModule>;
  configs: {
    /** What the `loopless` command reports by default, as warnings. */
    recommended: Linter.Config;
    /** The same, and hints too. */
    all: Linter.Config;
  };
};

export = plugin;
