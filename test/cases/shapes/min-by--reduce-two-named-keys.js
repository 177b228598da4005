// expect: min-by
// why: reduce names the key of both sides before comparing
export function subject(events, now) {
  return events
    .filter((event) => Date.parse(event.starts) > now)
    .reduce((soonest, event) => {
      const held = Date.parse(soonest.starts);
      const next = Date.parse(event.starts);
      return next < held ? event : soonest;
    }).title;
}

export const ordinary = () => [[[{ title: "a", starts: "2024-05-01" }, { title: "b", starts: "2024-02-01" }], 0]];

export const edge = () => [[[], 0]];
