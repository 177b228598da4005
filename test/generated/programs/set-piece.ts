import type { Choose } from "./chooser.ts";
import type { Facts } from "./parts.ts";

export type KeyOf = (element: string) => string;
export type SetPiece = (
  choose: Choose,
  keyOf: KeyOf,
  copy?: string,
) => [lines: string[], extreme?: Facts["extreme"], sentinel?: number, rivals?: string[]];
