/** At which level a finding is shown, if at all. */
import type { Rule } from "./idioms/rule.ts";
import type { Clarity } from "./judge/taste/clarity.ts";
import { LEVELS, type Finding, type Level, type Options } from "./types.ts";

export const levelFor = (rule: Rule, clarity: Clarity): Level =>
  clarity === "awkward" ? "info" : clarity === "no-clearer" ? "hint" : rule.level;

/** A level that the user set stands as it is. Undefined if findings at that level are not wanted. */
export function shownLevel(rule: Rule, own: Level, options: Options): Finding["level"] | undefined {
  const level = options.rules?.[rule.id] ?? own;
  const isHighEnough = LEVELS.indexOf(level) >= LEVELS.indexOf(options.minimumLevel ?? "hint");
  return level !== "off" && isHighEnough && (options.only?.includes(rule.id) ?? true)
    ? level
    : undefined;
}

/** Whether any finding of the rule could be shown. Only a reduce is ever raised above its rule's level. */
export function mayBeShown(rule: Rule, isReduce: boolean, options: Options): boolean {
  return (
    !!shownLevel(rule, rule.level, options) || (isReduce && !!shownLevel(rule, "info", options))
  );
}
