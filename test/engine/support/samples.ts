/** A min-by on one line, for tests that are about the file around it. */
export const REDUCE = "const best = offers.reduce((a, b) => (b.price < a.price ? b : a));";

export const rewrittenWith = (callee: string): string =>
  `const best = ${callee}(offers, (offer) => offer.price);`;

export const MIN_BY = rewrittenWith("minBy");

/** A chunk on one line, for a second function in the same file. */
export const BATCHES = "for (let i = 0; i < rows.length; i += 10) save(rows.slice(i, i + 10));";

export const lines = (...texts: string[]): string => `${texts.join("\n")}\n`;

/** A module that exports one function, for tests that run it. */
export const subject = (parameters: string, ...body: string[]): string =>
  lines(`export function subject(${parameters}) {`, ...body.map((line) => `  ${line}`), "}");
