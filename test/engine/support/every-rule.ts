import { IDIOMS } from "../../../server/src/engine/idioms/index.ts";

/** Runs `work` with every rule tried on every loop, whatever it says that it needs. */
export function tryingEveryRule<T>(work: () => T): T {
  const hooks = IDIOMS.flatMap(({ ending, source }) => [ending ?? [], source ?? []].flat());
  const needs = hooks.map((hook) => hook.needs);
  for (const hook of hooks) hook.needs = () => true;
  try {
    return work();
  } finally {
    hooks.forEach((hook, at) => (hook.needs = needs[at]!));
  }
}
