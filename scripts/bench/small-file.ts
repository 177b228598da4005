import { ROOT } from "../package/artifacts.ts";
import { loopless } from "./commands.ts";
import { medianTimes } from "./measure.ts";
import { atMost, milliseconds, plain, ratio, type Bench, type Line } from "./part.ts";

const RUNS = 21;
/** It has findings, so the parser and the whole engine are loaded. */
const FILE = "examples/routes.js";

export async function smallFile({ isQuick }: Bench): Promise<Line[]> {
  const commands = {
    loopless: loopless(ROOT, 1, FILE),
    node: { name: "Node", args: ["-e", ""], cwd: ROOT },
  };
  const times = await medianTimes(commands, isQuick ? 1 : RUNS);
  return [
    plain(`Loopless on ${FILE}`, times.loopless, milliseconds),
    plain('node -e ""', times.node, milliseconds),
    atMost(3, "Loopless / Node", times.loopless / times.node, ratio),
  ];
}
