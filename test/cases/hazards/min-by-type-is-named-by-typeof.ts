// expect: any
// why: the score variable is still mentioned by a type after the loop
export function subject(ports: { id: string; load: number }[]) {
  let id = "";
  let load = Infinity;
  for (const port of ports) {
    if (port.load < load) {
      load = port.load;
      id = port.id;
    }
  }
  const reserve: typeof load = 2;
  return { id, reserve };
}

export const ordinary = () => [[[{ id: "a", load: 4 }, { id: "b", load: 1 }]]];

export const edge = () => [[[]]];
