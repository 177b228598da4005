/** Few projects need YAML read, so this is a bundle of its own. */
import { parse } from "yaml";

/** Undefined if it does not parse. */
export function parseYaml(text: string): unknown {
  try {
    return parse(text, { logLevel: "error" });
  } catch {
    return undefined;
  }
}
