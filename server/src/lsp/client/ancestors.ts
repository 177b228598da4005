import { parentOf } from "../../project/files/directories.ts";

/** The directories above a path, from the nearest to the root. */
export function ancestorsOf(entry: string): string[] {
  const parent = parentOf(entry);
  return parent === undefined ? [] : [parent, ...ancestorsOf(parent)];
}
