// expect: min-by
// why: one strategy of a switch is a seedless reduce
interface Host { name: string; open: number }
export function subject(hosts: [Host, ...Host[]], strategy: "first" | "least"): Host {
  switch (strategy) {
    case "first":
      return hosts[0];
    case "least":
      return hosts.reduce((prev, curr) => (prev.open <= curr.open ? prev : curr));
  }
}

export const ordinary = () => [[[{ name: "a", open: 4 }, { name: "b", open: 1 }], "least"], [[{ name: "a", open: 4 }], "first"]];

export const edge = () => [[[{ name: "a", open: 1 }, { name: "b", open: 1 }], "least"]];
