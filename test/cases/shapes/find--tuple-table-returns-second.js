// expect: find
// why: a table of patterns is searched and the partner of the first hit is returned
const BROWSERS = [["Edg/", "edge"], ["Chrome/", "chrome"], ["Firefox/", "firefox"]];
export function subject(agent) {
  for (const [marker, name] of BROWSERS) {
    if (agent.includes(marker)) return name;
  }
  return "other";
}

export const ordinary = () => [["Chrome/1 Edg/2"], ["curl"]];

export const edge = () => [[""]];
