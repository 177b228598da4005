import path from "node:path";
import type { DocumentStatus } from "../../server/src/lsp/protocol.ts";
import { count, inert } from "./wording.ts";

export interface StatusText {
  text: string;
  detail: string;
}

/** @param shorten Makes a path fit for display. */
export function describeStatus(
  status: DocumentStatus,
  shorten: (text: string) => string,
): StatusText {
  if (status.state !== "checked") {
    const word = { skipped: "skipped", failed: "not checked", unparsed: "paused" }[status.state];
    return { text: `Loopless: ${word}`, detail: inert(cut(shorten(status.reason))) };
  }
  const { findings, hints, library, configuration, overridden } = status;
  const counts = [count(findings, "finding"), ...(hints > 0 ? [count(hints, "hint")] : [])];
  const text = `Loopless: ${counts.join(", ")}`;
  // The menu is narrow, and this matters more than the library.
  if (configuration && overridden)
    return { text, detail: inert(`${path.basename(configuration)} overrides your settings`) };
  const source = library === "inline" ? "inline helpers" : library;
  const origin = configuration ? `; configured in ${shorten(configuration)}` : "";
  return { text, detail: inert(`uses ${source}${origin}`) };
}

/** The menu does not wrap, and a longer entry would push its link out of the window. */
const LONGEST_CAUSE = 56;

/** It keeps the place in brackets at the end. */
function cut(reason: string): string {
  const [, cause = "", place = ""] = /^([^]*?)( \([^()]*, line \d+\))?$/.exec(reason)!;
  const longest = LONGEST_CAUSE * (place ? 1 : 2);
  return cause.length <= longest
    ? reason
    : `${cause.slice(0, longest).replace(/\s+\S*$/, "")}…${place}`;
}
