// expect: any
// why: a new run starts with the previous point so that the lines connect
interface Point { x: number; zone: string }
export function subject(points: Point[]): Point[][] {
  const lines: Point[][] = [];
  for (const point of points) {
    const line = lines.at(-1);
    if (line && line[line.length - 1].zone === point.zone) line.push(point);
    else lines.push(line ? [line[line.length - 1], point] : [point]);
  }
  return lines;
}

export const ordinary = () => [[[{ x: 1, zone: "a" }, { x: 2, zone: "a" }, { x: 3, zone: "b" }]]];

export const edge = () => [[[]]];
