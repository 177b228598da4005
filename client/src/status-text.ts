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
    return { text: `Loopless: ${word}`, detail: inert(shorten(status.reason)) };
  }
  const { findings, hints, library, configuration } = status;
  const counts = [count(findings, "finding"), ...(hints > 0 ? [count(hints, "hint")] : [])];
  const source = library === "inline" ? "inline helpers" : library;
  const origin = configuration ? `; configured in ${shorten(configuration)}` : "";
  return { text: `Loopless: ${counts.join(", ")}`, detail: inert(`uses ${source}${origin}`) };
}
