// expect: foreach-return
// why: the handler's answer is returned from the callback and lost
export function subject(routes, path) {
  routes.forEach(function (route) {
    try {
      if (path.startsWith(route.prefix)) return { status: 200, route };
    } catch {
      return { status: 500 };
    }
  });
  return { status: 404 };
}

export const ordinary = () => [[[{ prefix: "/a" }], "/a/b"]];

export const edge = () => [];
