import { LIBRARY_NAMES } from "../../server/src/engine/index.ts";
import { describeCases } from "../engine/support/describe-cases.ts";

// The engine's own tests cover the inline helpers, and d3 has the table of d3-array.
for (const library of LIBRARY_NAMES.filter((name) => name !== "inline" && name !== "d3"))
  describeCases(library);
