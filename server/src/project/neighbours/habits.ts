/** How most of a package's files import a library. */
import path from "node:path";
import type { ImportHabit, LibraryName } from "../../engine/index.ts";
import { isMethodModule } from "../../engine/libraries/import-forms.ts";
import { libraryOf } from "../../engine/libraries/imports.ts";
import type { ImportLine } from "./survey.ts";

export function habitAmong(imports: ImportLine[], library: LibraryName): ImportHabit | undefined {
  const habits = imports
    .filter(
      ({ module, clause }) =>
        libraryOf(module) === library && !module.includes("/fp") && importsValues(clause),
    )
    .map(({ module, clause, isRequire }): ImportHabit => {
      const [, namespace, whole] =
        (!isMethodModule(module) && /^(\* as )?([\w$]+)$/.exec(clause)) || [];
      const needsBundler =
        !isRequire && (isMethodModule(module) ? !module.endsWith(".js") : !whole || !!namespace);
      return { module, whole, isNamespace: !!namespace, needsBundler };
    });
  return commonest(habits, (habit) =>
    isMethodModule(habit.module) ? path.extname(habit.module) : `${habit.module} ${habit.whole}`,
  );
}

/** The libraries' functions start with a small letter, and their types do not. */
const importsValues = (clause: string): boolean =>
  !clause.startsWith("{") || /[{,]\s*(?!type\b)[a-z]/.test(clause);

export function commonest<T>(items: T[], keyOf: (item: T) => string): T | undefined {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(keyOf(item), (counts.get(keyOf(item)) ?? 0) + 1);
  const most = Math.max(0, ...counts.values());
  return items.find((item) => counts.get(keyOf(item)) === most);
}
