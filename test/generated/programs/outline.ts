import type { Choosers } from "./chooser.ts";
import type { Shape } from "./parts.ts";
import type { Neighbours } from "./twists/neighbours.ts";
import type { Twist } from "./twists/twists.ts";

/** What is settled before the body of a program is written. */
export interface Outline {
  choosers: Choosers;
  shape: Shape;
  twists: Twist[];
  neighbours: Neighbours;
}
