/** The code to which a framework's compiler gives another meaning than JavaScript does. */
import type { Node } from "./ast.ts";
import type { Binding } from "./scopes.ts";
import type { SourceFile } from "./source-file.ts";

/** Svelte's runes, and the macros of Vue's reactivity transform. */
const RUNE = /^\$(state|derived|props|bindable|ref|shallowRef|customRef|toRef|computed)$/;
const VUE_MACRO = /^(define(Props|Emits|Options|Model|Page|PageMeta)|withDefaults)$/;

function isInstanceOf({ project: { embedding } }: SourceFile, framework: string): boolean {
  return embedding?.framework === framework && embedding.role === "instance";
}

export function isRune(file: SourceFile, node: Node | null | undefined): boolean {
  if (node?.type === "TSAsExpression") return isRune(file, node.expression);
  if (node?.type !== "CallExpression") return false;
  const root = node.callee.type === "MemberExpression" ? node.callee.object : node.callee;
  return (
    root.type === "Identifier" && RUNE.test(root.name) && file.scopes.isGlobal(root, root.name)
  );
}

export function isRuneVariable(file: SourceFile, { declaration }: Binding): boolean {
  return declaration.type === "VariableDeclarator" && isRune(file, declaration.init);
}

/** Svelte's `$:`, which runs again whenever a variable that it names changes. */
export function isReactiveStatement(file: SourceFile, statement: Node): boolean {
  const isLabelled = statement.type === "LabeledStatement" && statement.label.name === "$";
  return isLabelled && isInstanceOf(file, "svelte");
}

/** Svelte's `export let`, whose initialiser is only a default. */
export function isProp(file: SourceFile, { kind, scope, declaration, name }: Binding): boolean {
  if (!isInstanceOf(file, "svelte") || scope !== file.program) return false;
  if (kind !== "let" && kind !== "var") return false;
  return file.program.body.some(
    (statement) =>
      statement.type === "ExportNamedDeclaration" &&
      (statement.declaration === file.parent(declaration) ||
        statement.specifiers.some(({ local }) => file.textOf(local) === name)),
  );
}

/** The compiler moves it out of the script, to where only imports can be seen: Astro's exports, and what Vue's macros are given. */
export function isHoistedOut(file: SourceFile, site: Node): boolean {
  if (isInstanceOf(file, "astro"))
    return file.ancestors(site).some(({ type }) => type.startsWith("Export"));
  const isMacro = (node: Node): boolean =>
    node.type === "CallExpression" && VUE_MACRO.test(file.textOf(node.callee));
  // The default of a destructured prop goes with the macro.
  const isHoisted = (node: Node): boolean =>
    isMacro(node) || (node.type === "VariableDeclarator" && !!node.init && isMacro(node.init));
  return isInstanceOf(file, "vue") && file.ancestors(site).some(isHoisted);
}
