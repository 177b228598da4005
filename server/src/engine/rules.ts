import type { Bug } from "./bugs/bug.ts";
import { falsyZero } from "./bugs/falsy-zero.ts";
import { foreachReturn } from "./bugs/foreach-return.ts";
import { minValueSeed } from "./bugs/min-value-seed.ts";
import { missingAccumulator } from "./bugs/missing-accumulator.ts";
import { IDIOMS } from "./idioms/index.ts";
import type { Rule } from "./idioms/rule.ts";

export const BUGS: Bug[] = [missingAccumulator, falsyZero, minValueSeed, foreachReturn];

export const RULES: Rule[] = [
  ...new Set(IDIOMS.flatMap(({ rules }) => rules)),
  ...BUGS.map(({ rule }) => rule),
];
