// Runs before the packages load, since some rewrites and random numbers are at their top level.
import { installProbe } from "./probe.ts";
import { seedRandom } from "./random.ts";

installProbe();
seedRandom();
