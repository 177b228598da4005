// expect: max-by
// why: the match test and a nullable-or-longer test are nested ifs
interface Route { prefix: string; handler: string }
export function subject(routes: Route[], path: string): string {
  let match: Route | null = null;
  for (const route of routes) {
    if (path.startsWith(route.prefix)) {
      // the most specific mount point wins
      if (match === null || route.prefix.length > match.prefix.length) {
        match = route;
      }
    }
  }
  return match ? match.handler : "notFound";
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ prefix: "/", handler: "home" }, { prefix: "/api/v2", handler: "v2" }, { prefix: "/api", handler: "api" }], "/api/users"],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[], "/"],
  [[{ prefix: "/a", handler: "x" }, { prefix: "/a", handler: "y" }], "/a"],
  [[{ prefix: "/a", handler: "x" }], "/b"],
];
