import type { Choose } from "../chooser.ts";
import { block, type Item } from "../parts.ts";
import type { KeyWrapper, Steps } from "./steps.ts";

const CHECKED = block("function checked(value)", [
  'if (value === 3) throw new RangeError("three");',
  "return value;",
]);

/** Each throws on some of the usual values. */
export const throwingWrapper = (choose: Choose): KeyWrapper =>
  choose<KeyWrapper>(
    { declarations: CHECKED, wrap: (value) => `checked(${value})` },
    { wrap: (value) => `parse(${value})` },
    { wrap: (value) => `Number(BigInt(${value} / 2))` },
  );

function chooseRisk(choose: Choose, { element, value, isRecord }: Item) {
  const { wrap, declarations } = throwingWrapper(choose);
  const wrapped = { risk: wrap(value), declarations, onlyReads: false };
  // Of a record, `text` is sometimes "%". A bare value fails by being negative, or too long.
  const builtIn = choose(
    isRecord ? `JSON.parse(${element}.text)` : `JSON.parse("1".repeat(${value}))`,
    isRecord ? `BigInt(${element}.text)` : `BigInt(${value} / 2)`,
    `decodeURIComponent(${isRecord ? `${element}.text` : `"%2" + ${value}`})`,
    `new URL("http://host:" + ${isRecord ? `${element}.text` : value}).port`,
  );
  const called = { risk: builtIn, declarations: [], onlyReads: false };
  const read = { risk: `${element}.meta.v`, declarations: [], onlyReads: true };
  return choose(called, called, wrapped, wrapped, isRecord ? read : called);
}

/** An expression that throws on some elements, before or behind the guard, used or not. */
export function throwingSteps(choose: Choose, item: Item): Steps {
  const { risk, declarations, onlyReads } = chooseRisk(choose, item);
  const use = choose("payload", "payload", "key", "key", "guard", "none");
  const where = choose("guarded", "early", "early", "inline");
  const name = where === "inline" ? risk : "parsed";
  const statement = where === "inline" ? [] : [`const parsed = ${risk};`];
  const isEarly = where === "early" || use === "guard";
  // A built-in may give a BigInt or text, which no caveat about the data would describe.
  const number = onlyReads || use !== "key" ? name : `Number(${name})`;
  return {
    declarations,
    [isEarly ? "early" : "guarded"]: statement,
    late: use === "none" && where === "inline" ? [`${risk};`] : undefined,
    key: use === "key" ? number : undefined,
    payload: use === "payload" ? `[${name}]` : undefined,
    guardTest: use === "guard" ? `${name} > 1` : undefined,
    facts: onlyReads && (use === "key" || use === "guard") ? { plainRead: risk } : {},
  };
}
