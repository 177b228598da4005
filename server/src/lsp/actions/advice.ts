import type { CaveatId, Finding } from "../../engine/types.ts";

/** What would help, in whole sentences, where none of these findings was fixed. */
export function adviceFor(findings: readonly Finding[], accepted: readonly CaveatId[]): string {
  const shown = findings.filter(({ level }) => level !== "hint");
  if (findings.length === 0) return "It has no findings. Lint Workspace checks the other files.";
  if (shown.length === 0)
    return 'It has only hints. Apply one from its light bulb, or set its rule to "info".';

  const needs = shown
    .filter(({ fix, typeError }) => fix?.safety === "caveats" && !typeError)
    .map(({ caveats }) => [...new Set(caveats.map(({ id }) => id))])
    .map((ids) => ids.filter((id) => !accepted.includes(id)));
  const freedBy = (ids: CaveatId[]): number =>
    needs.filter((need) => need.every((id) => ids.includes(id))).length;
  const distinct = [...new Map(needs.map((ids) => [String(ids), ids])).values()];
  // The most rewrites for each caveat that has to be accepted.
  const [best] = distinct.sort((a, b) => freedBy(b) / b.length - freedBy(a) / a.length);
  if (best) {
    const names = new Intl.ListFormat("en-GB").format(best.map((id) => `"${id}"`));
    const freed = freedBy(best);
    const rewrites = `${freed} rewrite${freed === 1 ? "" : "s"}`;
    return `Accepting ${names} would make ${rewrites} safe. The light bulb can do that, or apply a rewrite as it is.`;
  }
  return shown.some(({ fix }) => fix?.safety === "repair")
    ? "The repair of a bug changes what the code does, so apply each from its light bulb."
    : "Each finding's hover or light bulb says why. Change it by hand, or suppress it.";
}
