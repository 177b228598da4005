import { ROOT } from "../package/artifacts.ts";
import { loopless, NO_TYPES } from "./commands.ts";
import { medianTimes } from "./measure.ts";
import { atMost, milliseconds, plain, ratio, type Bench, type Line } from "./part.ts";

const RUNS = 21;
/** It has findings, so the parser and the whole engine are loaded, and the compiler is asked. */
const FILE = "examples/routes.js";

export async function smallFile({ isQuick }: Bench): Promise<Line[]> {
  const commands = {
    untyped: loopless(ROOT, 1, NO_TYPES, FILE),
    typed: loopless(ROOT, 1, FILE),
    node: { name: "Node", args: ["-e", ""], cwd: ROOT },
  };
  const times = await medianTimes(commands, isQuick ? 1 : RUNS);
  return [
    plain('node -e ""', times.node, milliseconds),
    plain(`${FILE} without types`, times.untyped, milliseconds),
    atMost(3, "  / Node", times.untyped / times.node, ratio),
    plain(`${FILE} with types`, times.typed, milliseconds),
    atMost(6, "  / Node", times.typed / times.node, ratio),
  ];
}
