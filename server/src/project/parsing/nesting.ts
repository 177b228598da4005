/** Each level of a syntax tree takes at least one of these: an operator, an opener or a keyword. */
const NESTING_TOKEN =
  /[!#%&(*+\-./:<=>?@[\\^`{|~]|(?:new|typeof|void|delete|await|yield|do|else|in|instanceof|as|satisfies|keyof|readonly|unique|infer|extends|is|asserts|class|declare|abstract|async|export)\b/g;

/** The native parser takes up to 2 KB of stack for each, and a worker thread has 4 MB. */
export const SHALLOW_TOKENS = 1500;

/** Comments and strings count too, so no way of writing a text can make it look shallower. */
export function isSurelyShallow(text: string): boolean {
  NESTING_TOKEN.lastIndex = 0;
  for (let count = 0; count <= SHALLOW_TOKENS; count++) {
    if (!NESTING_TOKEN.test(text)) return true;
  }
  return false;
}
