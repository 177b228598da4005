import { chunk } from "./chunk.ts";
import { eachCons } from "./each-cons.ts";
import type { Idiom, Rule } from "./idiom.ts";
import { map } from "./map.ts";
import { minBy } from "./min-by.ts";
import { minMax } from "./min-max.ts";
import { min } from "./min.ts";
import { zip } from "./zip.ts";

/** The first idiom that can rewrite a loop has it, so the more specific come first. */
export const IDIOMS: Idiom[] = [minBy, min, minMax, chunk, eachCons, zip, map];

export const RULES: Rule[] = IDIOMS.flatMap(({ rules }) => rules);
