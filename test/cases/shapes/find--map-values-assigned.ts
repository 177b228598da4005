// expect: find
// why: the first idle worker among a Map's values is stored, then break
interface Runner { id: number; busy: boolean }
export function subject(pool: Map<number, Runner>): number {
  let idle: Runner | undefined;
  for (const runner of pool.values()) {
    if (!runner.busy) {
      idle = runner;
      break;
    }
  }
  return idle?.id ?? pool.size + 1;
}

export const ordinary = () => [[new Map([[1, { id: 1, busy: true }], [2, { id: 2, busy: false }]])], [new Map([[1, { id: 1, busy: true }]])]];

export const edge = () => [[new Map()]];
