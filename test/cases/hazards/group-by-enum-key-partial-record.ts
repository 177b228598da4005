// expect: any
// why: the keys are a numeric enum and the result is a Partial record
enum Level { Low, High }
interface Alarm { id: number; level: Level }
export function subject(alarms: Alarm[]): number {
  const byLevel: Partial<Record<Level, Alarm[]>> = {};
  for (const alarm of alarms) (byLevel[alarm.level] ??= []).push(alarm);
  delete byLevel[Level.Low];
  return byLevel[Level.High]?.length ?? 0;
}

export const ordinary = () => [[[{ id: 1, level: 0 }, { id: 2, level: 1 }, { id: 3, level: 1 }]]];

export const edge = () => [[[]]];
