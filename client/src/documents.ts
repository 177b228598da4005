import { EXTENSION_BY_LANGUAGE } from "../../server/src/lsp/protocol.ts";

/** Other schemes, such as the old side of a diff, hold text that nobody can fix. */
const EDITABLE_SCHEMES = ["file", "untitled"];

export const CHECKED_DOCUMENTS = [
  ...[...EXTENSION_BY_LANGUAGE.keys()].flatMap((language) =>
    EDITABLE_SCHEMES.map((scheme) => ({ language, scheme })),
  ),
  // Without its framework's extension, a component is plain text or HTML.
  { scheme: "file", pattern: "**/*.{vue,svelte,astro}" },
];
