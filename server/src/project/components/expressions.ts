/** Where the code between braces ends in a template. The markup's tokenizer must not see its `<`, `>` and quotes. */

/** A quote that is not closed on its line is text, as in `{open && <p>It's open</p>}`. */
const TOKEN =
  /\\.|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\/\*[^]*?(?:\*\/|$)|(?<=[\s{])\/\/.*|[{}`]/g;
const TEMPLATE_TOKEN = /\\[^]|\$\{|`/g;

/** The offset after the brace that closes the one at `start`, if any does. */
export function endOfBraces(text: string, start: number): number | undefined {
  const open: string[] = [];
  let at = start;
  do {
    const isInTemplate = open.at(-1) === "`";
    const pattern = isInTemplate ? TEMPLATE_TOKEN : TOKEN;
    pattern.lastIndex = at;
    const token = pattern.exec(text)?.[0];
    if (!token) return undefined;
    at = pattern.lastIndex;
    if (token === "}" || (token === "`" && isInTemplate)) open.pop();
    else if (token === "{" || token === "${" || token === "`") open.push(token);
  } while (open.length > 0);
  return at;
}

/** The same for Vue's `{{ … }}`, which ends at the first `}}`. */
export function endOfMustache(text: string, start: number): number | undefined {
  const end = text.indexOf("}}", start);
  return end < 0 ? undefined : end + 2;
}
