/** Writes text for the client to show. Whatever goes in comes out as those very characters. */
export interface Markup {
  text(words: string): string;
  code(snippet: string): string;
  /** These two take what `text` gives. */
  strong(words: string): string;
  quiet(words: string): string;
  codeBlock(code: string, language: string): string;
}

export const PLAIN_TEXT: Markup = {
  text: (words) => words,
  code: (snippet) => snippet,
  strong: (words) => words,
  quiet: (words) => words,
  codeBlock: (code) => code.replace(/^(?=.)/gm, "    "),
};

/** Inline syntax, and what would make a bare address a link. Some clients show each backslash. */
const SPECIAL = /[\\`*_[\]<>&~|$@]|:(?=\/\/)|(?<=www)\./gi;

/** `text` is for the middle of a line, where `#`, `-` and `1.` mean nothing. */
export const MARKDOWN: Markup = {
  text: (words) => onOneLine(words).replace(SPECIAL, "\\$&"),
  strong: (words) => `**${words}**`,
  quiet: (words) => `_${words}_`,
  code(snippet) {
    const fence = fenceFor(snippet, 1);
    const padding = snippet.includes("`") ? " " : "";
    return fence + padding + onOneLine(snippet) + padding + fence;
  },
  codeBlock(code, language) {
    const fence = fenceFor(code, 3);
    return `${fence}${language}\n${code}\n${fence}`;
  },
};

function onOneLine(text: string): string {
  return text.replace(/[\r\n]\s*/g, " ");
}

/** Longer than any run of backticks in the code, so that none of them ends it. */
function fenceFor(code: string, shortest: number): string {
  let length = shortest;
  for (const [run] of code.matchAll(/`+/g)) length = Math.max(length, run.length + 1);
  return "`".repeat(length);
}
