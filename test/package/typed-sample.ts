/** Loops over a list that only another file shows to be an array. */
const LEGS = `import type { Route } from "./route.js";

export function legs(route: Route) {
  const minutes: number[] = [];
  for (let i = 1; i < route.stops.length; i++) {
    minutes.push(route.stops[i].minute - route.stops[i - 1].minute);
  }
  return minutes;
}
`;

/** Two, so that a warning for each file would show. */
export const TYPED_LOOPS = { "typed/outward.ts": LEGS, "typed/return.ts": LEGS };
export const TYPED_PROJECT = {
  ...TYPED_LOOPS,
  "typed/route.ts": "export interface Route {\n  stops: { minute: number }[];\n}\n",
};
/** For ESLint, whose own parser reads no TypeScript. It belongs beside the folder `typed`. */
export const TYPED_BY_JSDOC = LEGS.replace(
  /^import .*\n\n/,
  '/** @param {import("./typed/route.js").Route} route */\n',
).replace(/: (Route|number\[\])/g, "");
export const NO_COMPILER = `going on without types, as this installation has no compiler for ${process.platform}-${process.arch}`;
