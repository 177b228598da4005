import type { LibraryName } from "../../../server/src/engine/index.ts";
import { choosersFor, type Recipe } from "./chooser.ts";
import { composedLoop } from "./loops.ts";
import { moduleText, parametersIn, type Parameter } from "./module-text.ts";
import { merged, type Body, type Shape } from "./parts.ts";
import { setPiece } from "./set-pieces.ts";
import { chooseNeighbours, NO_NEIGHBOURS, withoutSemicolons } from "./twists/neighbours.ts";
import type { Neighbours } from "./twists/neighbours.ts";
import { listWithHoles } from "./twists/sources.ts";
import { chooseTwists, needsLoop, shapeFor, type Twist } from "./twists/twists.ts";

export interface Program extends Omit<Body, "lines"> {
  /** A module that exports `subject`. */
  text: string;
  parameters: Parameter[];
  filename: string;
  library: LibraryName;
  ecmaVersion: number;
  shape: Shape;
  twists: Twist[];
  neighbours: Neighbours;
}

export function programFrom(recipe: Recipe): Program {
  const choosers = choosersFor(recipe);
  const choose = choosers.setting;
  const twists = chooseTwists(choose);
  const library = choose("inline", "es-toolkit", "lodash-es", "remeda", "d3-array");
  const ecmaVersion = choose(2023, 2020, 2024);
  const evidence = choose("none", "none", "TypeScript", "TypeScript", "JSDoc");
  const declared = choose("number", "number", "number | null", "string");
  const isLoop = choose(true, true, true, false) || twists.some(needsLoop);
  const isTable = choose(false, false, false, false, false, true) && isLoop;
  const shape = shapeFor(choose, twists, {
    container: isTable ? "table" : "list",
    elements: choose("records", "records", "values"),
    valueType: evidence === "none" ? "unknown" : declared,
  });
  const neighbours = twists.includes("neighbours")
    ? chooseNeighbours(choosers.neighbours, shape)
    : NO_NEIGHBOURS;
  const holes = twists.includes("holes") ? listWithHoles(choosers.turn) : {};
  // Only a loop has a guard to keep it from a missing element.
  const makeBody = isLoop || shape.lacks === "elements" ? composedLoop : setPiece;
  const body = makeBody({ choosers, shape, twists, neighbours });
  const setting = merged(holes, neighbours, body.setting);
  const facts = twists.includes("holes") ? { ...body.facts, makesOwnArray: true } : body.facts;
  const lines = [...(setting.setUp ?? []), ...neighbours.before, ...body.lines].filter(Boolean);
  const parameters = parametersIn(lines);
  const text = moduleText({ evidence, shape, setting, parameters, pauses: facts.pauses, lines });
  return {
    text: twists.includes("no semicolons") ? withoutSemicolons(text) : text,
    filename: evidence === "TypeScript" ? "sample.ts" : "sample.js",
    visit: body.visit,
    ...{ parameters, library, ecmaVersion, shape, twists, neighbours, setting, facts },
  };
}
