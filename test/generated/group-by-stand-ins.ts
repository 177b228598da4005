const STAND_INS = `
  function groupByForMap(items, keyOf) {
    const groups = new Map();
    let index = 0;
    for (const item of items) {
      const key = keyOf(item, index++);
      if (!groups.has(key)) groups.set(key, []);
      groups.get(key).push(item);
    }
    return groups;
  }
  function groupByForObject(items, keyOf) {
    const groups = Object.create(null);
    let index = 0;
    for (const item of items) (groups[keyOf(item, index++)] ??= []).push(item);
    return groups;
  }`;

/** Node 20 lacks `Object.groupBy` and `Map.groupBy`, and patching them in would leak to other tests. */
export function withGroupByStandIns(text: string): string {
  if ("groupBy" in Object) return text;
  const replaced = text.replace(/\b(Object|Map)\.groupBy\(/g, "groupByFor$1(");
  return replaced === text ? text : replaced + STAND_INS;
}
