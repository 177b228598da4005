// expect: min-by
// why: a prototype method reaches this through self and calls another method for the key
function Router(origin) {
  this.origin = origin;
}
Router.prototype.costTo = function (depot) {
  return Math.abs(depot.km - this.origin) + depot.toll;
};
Router.prototype.pick = function (depots) {
  var self = this,
    best = null,
    bestCost = Infinity;
  depots.forEach(function (depot) {
    var cost = self.costTo(depot);
    if (cost < bestCost) {
      best = depot;
      bestCost = cost;
    }
  });
  return best;
};
export function subject(depots, origin) {
  return new Router(origin).pick(depots);
}
export const ordinary = () => [
  [[{ km: 5, toll: 9 }, { km: 12, toll: 0 }, { km: 40, toll: 1 }], 6],
];
export const edge = () => [
  [[], 0],
  [[{ km: 1, toll: 0 }, { km: -1, toll: 0 }], 0],
  [[{ km: 1 }], 0],
];
