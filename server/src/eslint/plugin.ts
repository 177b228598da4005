import type { ESLint, Linter } from "eslint";
import { RULES } from "../engine/index.ts";
import { VERSION } from "../project/reporting/version.ts";
import { toEslintRule, type RuleOptions } from "./rule.ts";

const configs: Record<string, Linter.Config> = {};

const plugin: ESLint.Plugin = {
  meta: { name: "loopless", namespace: "loopless", version: VERSION },
  rules: Object.fromEntries(RULES.map((rule) => [rule.id, toEslintRule(rule)])),
  configs,
};

/** Rules that mostly give hints are on too, since a finding or a configuration can raise them. */
function everyRule(name: string, options: RuleOptions): Linter.Config {
  return {
    name: `loopless/${name}`,
    plugins: { loopless: plugin },
    rules: Object.fromEntries(RULES.map(({ id }) => [`loopless/${id}`, ["warn", options]])),
  };
}

configs.recommended = everyRule("recommended", { hints: false });
configs.all = everyRule("all", { hints: true });

export default plugin;
