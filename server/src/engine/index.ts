export { analyze } from "./analyze.ts";
export { fixText } from "./fix.ts";
export type { Rule } from "./idioms/idiom.ts";
export { exportsOf, helperModuleSource } from "./libraries/helper-module.ts";
export { mayHaveFindings } from "./loops/candidates.ts";
export { applyEdits } from "./rewrite/edits.ts";
export { RULES } from "./rules.ts";
export { isSupportedFile } from "./syntax/parse.ts";
export * from "./types.ts";
