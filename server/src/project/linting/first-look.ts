/** What the look without types showed of a file, in a form that is small enough to hold for many files. */
import { createHash } from "node:crypto";
import type { FirstLook } from "../../engine/types.ts";

export interface HeldLook {
  digest: string;
  prospects: FirstLook["prospects"];
}

const digestOf = (text: string): string =>
  createHash("sha1").update(text, "utf16le").digest("base64");

export const hold = ({ text, prospects }: FirstLook): HeldLook => ({
  digest: digestOf(text),
  prospects,
});

/** Nothing if the file has changed meanwhile. */
export const recall = (text: string, held?: HeldLook): FirstLook | undefined =>
  held && held.digest === digestOf(text) ? { text, prospects: held.prospects } : undefined;
