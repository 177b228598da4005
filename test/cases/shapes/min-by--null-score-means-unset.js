// expect: min-by
// why: the score, not the winner, is null until the first candidate
export function subject(depots, blocked) {
  let depotId = null;
  let cost = null;
  let i = 0;
  while (i < depots.length) {
    const depot = depots[i++];
    if (blocked.includes(depot.id)) continue;
    const total = depot.km * 2 + depot.fee;
    if (cost === null || total < cost) {
      cost = total;
      depotId = depot.id;
    }
  }
  return depotId;
}

export const ordinary = () => [[[{ id: "a", km: 1, fee: 1 }, { id: "b", km: 5, fee: 2 }, { id: "c", km: 2, fee: 3 }], ["a"]]];

export const edge = () => [[[], []], [[{ id: "a" }, { id: "b", km: 1, fee: 1 }], []]];
