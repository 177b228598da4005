/** browserslist and its data are large, so this is a bundle of its own. */
import browserslist from "browserslist";

/** These would load a module or a file, or ask about this machine. */
const NEEDS_MORE_THAN_DATA = /\b(extends|stats|supports|browserslist\s+config|current\s+node)\b/i;

/** Such as "chrome 109". Undefined if the queries cannot be answered from the data alone. */
export function browsersFor(queries: string[]): string[] | undefined {
  if (queries.some((query) => NEEDS_MORE_THAN_DATA.test(query))) return undefined;
  // The data for each region is left out, so use worldwide stands in for it.
  const worldwide = queries.map((query) => query.replace(/%\s+in\s+[\w-]+/gi, "%"));
  try {
    return browserslist(worldwide, { path: false, stats: {}, ignoreUnknownVersions: true });
  } catch {
    return undefined;
  }
}
