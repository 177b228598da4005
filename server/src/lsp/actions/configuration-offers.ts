/** The light bulb's entries that run a command, where the others edit the document. */
import path from "node:path";
import { CodeActionKind } from "vscode-languageserver";
import type { Finding } from "../../engine/types.ts";
import { CONFIGURATION_FILE } from "../../project/configuration/configuration.ts";
import type { ConfigurationChange } from "../../project/configuration/edit.ts";
import type { ClientFeatures } from "../client/features.ts";
import { uriOf } from "../client/uris.ts";
import type { Checked } from "../documents/open-document.ts";
import { CONFIGURE, type Configure } from "../protocol.ts";
import type { Offer } from "./offers.ts";

export function configurationOffersFor(
  findings: Finding[],
  { options, configuration }: Checked,
  uri: string,
  target: { isInFolder: boolean; features: ClientFeatures },
): Offer[] {
  const place = placeOf(configuration, target.isInFolder, target.features);
  if (!place) return [];
  const offer = (finding: Finding, words: string, change: ConfigurationChange): Offer => {
    const title = `${words} in ${place}`;
    const argument: Configure = { uri, change, file: configuration && uriOf(configuration) };
    const command = { title, command: CONFIGURE, arguments: [argument] };
    return { kind: CodeActionKind.QuickFix, finding, title, command, edits: () => [] };
  };
  const accepting = findings.flatMap((finding) =>
    (finding.fix?.safety === "caveats" && !finding.typeError ? finding.caveats : [])
      .filter(({ id }) => !options.accept?.includes(id))
      .map(({ id }) => offer(finding, `Accept the caveat "${id}"`, { accept: id })),
  );
  const turningOff = findings.map((finding) =>
    offer(finding, `Turn off ${finding.rule}`, { turnOff: finding.rule }),
  );
  return eachOnce([...accepting, ...turningOff]);
}

function placeOf(
  configuration: string | undefined,
  isInFolder: boolean,
  { editsConfiguration }: ClientFeatures,
): string | undefined {
  if (configuration) return path.basename(configuration);
  if (editsConfiguration) return isInFolder ? "workspace settings" : "user settings";
  return isInFolder ? `a new ${CONFIGURATION_FILE}` : undefined;
}

function eachOnce(offers: Offer[]): Offer[] {
  return offers.filter((offer) => offers.find(({ title }) => title === offer.title) === offer);
}
