// expect: any
// why: the Set belongs to an outer function and remembers earlier pages
export function subject(pages) {
  const seen = new Set();
  const fresh = (page) =>
    page.filter((id) => {
      if (seen.has(id)) return false;
      seen.add(id);
      return true;
    });
  return pages.map(fresh);
}

export const ordinary = () => [[[[1, 2], [2, 3]]]];

export const edge = () => [[[]]];
