import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { freshRepository } from "../corpus/corpus.ts";
import { loopless, NO_TYPES } from "./commands.ts";
import { medianTimes, type Command } from "./measure.ts";
import { atMost, count, milliseconds, plain, ratio, type Bench, type Line } from "./part.ts";

const RUNS = 3;
const LOOPS = 4000;

/** Old scripts share one `var i` among all their loops, and each use of it matters to every loop. */
export async function sharedIndex({ isQuick }: Bench): Promise<Line[]> {
  const folder = freshRepository("bench", "shared-index");
  const commandFor = (keyword: string, loops: number): Command => {
    const name = `${keyword}-${loops}.js`;
    const text = Array.from({ length: loops }, (_, at) => loopOf(keyword, at)).join("");
    writeFileSync(join(folder, name), text);
    return loopless(folder, 1, NO_TYPES, name);
  };
  const commands = { shared: commandFor("var", LOOPS), own: commandFor("let", LOOPS) };
  const times = {
    ...(await medianTimes(commands, isQuick ? 1 : RUNS)),
    ...(await medianTimes({ twice: commandFor("var", 2 * LOOPS) }, 1)),
  };
  return [
    plain(`${count(LOOPS)} loops with let`, times.own, milliseconds),
    plain(`${count(LOOPS)} loops with var`, times.shared, milliseconds),
    atMost(1.4, "  / let", times.shared / times.own, ratio),
    plain(`${count(2 * LOOPS)} loops with var`, times.twice, milliseconds),
  ];
}

const loopOf = (keyword: string, at: number): string => `${keyword} best${at} = offers${at}[0];
for (${keyword} i = 1; i < offers${at}.length; i++) {
  if (offers${at}[i].price < best${at}.price) best${at} = offers${at}[i];
}
show(best${at});
`;
