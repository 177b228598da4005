import type { Settings } from "../../project/configuration/settings.ts";

/** The keys in which the user asks the editor for something that the file does not give. */
export function overriddenBy(file: Settings, editor: Settings = {}): string[] | undefined {
  const { library = "auto", rules = {}, accept = [], ignore = [], types = "auto" } = editor;
  const keys = Object.entries({
    library: library !== "auto" && library !== file.library,
    rules: Object.entries(rules).some(([id, level]) => file.rules?.[id] !== level),
    accept: accept.some((id) => !file.accept?.includes(id)),
    ignore: ignore.some((pattern) => !file.ignore?.includes(pattern)),
    types: types !== "auto" && types !== file.types,
  }).flatMap(([key, isOverridden]) => (isOverridden ? [key] : []));
  return keys.length > 0 ? keys : undefined;
}
