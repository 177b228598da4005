import type { Choose } from "../chooser.ts";
import type { Item } from "../parts.ts";
import type { Steps } from "./steps.ts";

/** An `await` or a `yield` in each turn, during which the caller may add to the list. */
export function pausingSteps(choose: Choose, { element, value }: Item): Steps {
  const pauses = choose("await", "yield");
  const handed = choose(value, element);
  const statement = pauses === "await" ? `await send(${handed});` : `yield ${handed};`;
  return { [choose("guarded", "early", "late")]: [statement], facts: { pauses } };
}
