/** A regular expression with `g` or `y` remembers where it last matched. */
import { isFunction, type Node } from "./ast.ts";
import type { SourceFile } from "./source-file.ts";

/** Of `test` or `exec` on this pattern. */
export function purityOfMatching(file: SourceFile, pattern: Node): "pure" | "unknown" | "effect" {
  const binding = file.scopes.resolve(pattern);
  const flags = flagsOf(file, (binding && file.scopes.constantValue(binding)) ?? pattern);
  // One that is written in place is made anew each time.
  if (flags !== undefined) return binding && /[gy]/.test(flags) ? "effect" : "pure";
  return isUsedAsGlobal(file, pattern) ? "unknown" : "pure";
}

function flagsOf(file: SourceFile, made: Node): string | undefined {
  if (made.type === "Literal") return "regex" in made ? made.regex.flags : undefined;
  if (!("callee" in made) || !file.scopes.isGlobal(made.callee, "RegExp")) return undefined;
  const flags = made.arguments[1];
  if (!flags) return "";
  return flags.type === "Literal" ? String(flags.value) : "g";
}

/** The function also does with it what resets that memory. */
function isUsedAsGlobal(file: SourceFile, pattern: Node): boolean {
  const code = file.textOf(file.ancestors(pattern).findLast(isFunction) ?? file.program);
  const name = file.textOf(pattern);
  const uses = ["replace", "replaceAll", "match"].map((method) => `.${method}(${name}`);
  return [...uses, `${name}.lastIndex`].some((use) => code.includes(use));
}
