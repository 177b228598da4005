// expect: min-by
// why: a class method reads this in the source, the guard and the key
interface Unit { id: string; x: number; team: number }
class Turret {
  x = 10;
  team = 1;
  units: Unit[] = [];
  acquire(): Unit | null {
    let target: Unit | null = null;
    let best = Number.POSITIVE_INFINITY;
    for (const unit of this.units) {
      // never shoot at our own side
      if (unit.team === this.team) continue;
      const dx = unit.x - this.x;
      const distSq = dx * dx;
      if (distSq < best) {
        best = distSq;
        target = unit;
      }
    }
    return target;
  }
}
export function subject(units: Unit[]) {
  const turret = new Turret();
  turret.units = units;
  return turret.acquire();
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ id: "a", x: 11, team: 1 }, { id: "b", x: 30, team: 2 }, { id: "c", x: 4, team: 2 }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[{ id: "a", x: 8, team: 2 }, { id: "b", x: 12, team: 2 }]],
  [[{ id: "a", x: NaN, team: 2 }]],
];
