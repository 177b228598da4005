import type { Choose } from "./chooser.ts";
import { COLLECTIONS, COLLECTORS, effect } from "./endings/collections.ts";
import { EXTREMES } from "./endings/extremes.ts";
import { SEARCHES } from "./endings/searches.ts";
import { TABLES } from "./endings/tables.ts";
import { chooseGuard, chooseProtection, guarded } from "./guards.ts";
import type { Outline } from "./outline.ts";
import { itemOf, merged, returning, type Body, type Item } from "./parts.ts";
import { asReduce } from "./reduce.ts";
import { effectSteps } from "./twists/effects.ts";
import { pausingSteps } from "./twists/pauses.ts";
import { chooseOuterPlace, localPlace, noterOf, notingSteps } from "./twists/places.ts";
import type { Steps } from "./twists/steps.ts";
import { throwingSteps } from "./twists/throws.ts";
import { canLeave, chooseWalk, type Walk } from "./walks.ts";

const ENDINGS = [...EXTREMES, ...SEARCHES, ...COLLECTIONS, ...TABLES];

function chooseKey(choose: Choose, { value }: Item): [key: string, temporaries: string[]] {
  return choose<[string, string[]]>(
    [value, []],
    [value, []],
    [value, []],
    ["key", [`const key = ${value};`]],
    ["key", [`const key = ${value};`]],
    ["key", [`const gap = ${value} - 1;`, "const key = Math.abs(gap);"]],
    ["key", [`const key = score(${value});`]],
    [`score(${value})`, []],
  );
}

function chooseSteps({ choosers: { turn }, twists }: Outline, { item, source }: Walk): Steps {
  if (twists.includes("effects")) return effectSteps(turn, item, source === "copy");
  if (twists.includes("throws")) return throwingSteps(turn, item);
  if (twists.includes("pauses")) return pausingSteps(turn, item);
  return twists.includes("outer state") ? notingSteps(turn, item.value) : {};
}

/** Leans towards the endings that let the steps show. */
function chooseEnding(choose: Choose, { payload, facts }: Steps) {
  const any = choose(...ENDINGS);
  if (facts?.pauses) return choose(effect, effect, any);
  return payload ? choose(choose(...COLLECTORS), any) : any;
}

function chooseTurn(outline: Outline, walk: Walk, steps: Steps) {
  const { choosers, shape, twists } = outline;
  const choose = choosers.body;
  const { item } = walk;
  const makeEnding = chooseEnding(choose, steps);
  const [key, keySteps] = steps.key ? [steps.key, []] : chooseKey(choose, item);
  const temporaries = [...(steps.guarded ?? []), ...keySteps];
  const form = { canLeave: canLeave(walk), hasTemporaries: temporaries.length > 0 };
  const mayLackElement = shape.lacks === "elements";
  const isProtected =
    mayLackElement ||
    (twists.includes("protected read") && item.isRecord && choose(true, true, false));
  const guard = isProtected
    ? chooseProtection(choose, item, shape.lacks, form)
    : chooseGuard(choose, item, form.canLeave, steps.guardTest);
  const first = walk.source === "list" && !mayLackElement ? itemOf("xs[0]", shape) : undefined;
  const { payload } = steps;
  const ending = makeEnding({ choose, item, key, payload, shape, canLeave: form.canLeave, first });
  return { guard, early: steps.early ?? [], temporaries, ending };
}

/** Source × loop form × guard × temporaries × ending × twists. */
export function composedLoop(outline: Outline): Body {
  const { choosers, shape, twists, neighbours } = outline;
  const walk = chooseWalk(choosers.walk, shape, twists);
  const steps = chooseSteps(outline, walk);
  const turn = chooseTurn(outline, walk, steps);
  const { guard, early, temporaries, ending } = turn;
  const { callback } = walk;
  const { late = [] } = steps;
  const skip = canLeave(walk) ? "continue;" : "return;";
  const isOuter = twists.includes("outer state");
  const place = isOuter ? chooseOuterPlace(choosers.place, ending.state) : localPlace(ending.state);
  const noter = steps.isNoting ? noterOf(ending.state) : {};
  const setting = merged(steps, place, noter);
  const loopWith = (updating: Parameters<typeof guarded>[2]) =>
    walk.around([...early, ...guarded(guard, temporaries, updating, skip), ...late]);

  const canReduce = !isOuter && late.length === 0 && Object.keys(ending.state).length > 0;
  const isReduce = callback && canReduce && choosers.walk(false, true, true);
  const lines = isReduce
    ? [...neighbours.between, ...asReduce(choosers.place, callback, turn)]
    : [...place.seeds, ...neighbours.between, ...place.around(loopWith(ending))];
  return {
    lines: [...lines, ...neighbours.after, returning(ending.result, merged(setting, neighbours))],
    setting,
    facts: {
      seedsLast: !!isReduce,
      plainRead: walk.item.value,
      makesOwnArray: walk.source === "copy",
      ...ending.facts,
      ...steps.facts,
    },
    visit(report, isBare) {
      const reporting = { updates: [report] };
      if (!isBare) return loopWith(reporting);
      // A test on a twist's temporary cannot be run without it.
      return walk.around(guarded(steps.guardTest ? undefined : guard, [], reporting, skip));
    },
  };
}
