/** Real old releases, on both sides of each boundary in the tables. They are installed into .cache. */
import { join } from "node:path";
import { install } from "../../scripts/corpus/install.ts";

// prettier-ignore
export const RELEASES = {
  "es-toolkit": [
    "1.0.2", "1.4.0", "1.6.0", "1.7.0", "1.10.1", "1.16.0", "1.17.0", "1.18.0", "1.19.0", "1.20.0", "1.30.1",
    "1.31.0", "1.37.2", "1.38.0", "1.39.0", "1.39.10", "1.45.1", "1.47.0", "1.47.1", "1.48.1",
    "1.49.0", "1.50.0", "1.51.0",
  ],
  lodash: ["3.0.0", "3.10.1", "4.0.0", "4.1.0", "4.15.0", "4.16.0", "4.17.4", "4.17.21"],
  "lodash-es": ["4.0.0", "4.1.0", "4.16.0", "4.17.21"],
  remeda: [
    "1.0.0", "1.19.0", "1.40.0", "1.54.0", "1.55.0", "1.61.0", "2.0.0", "2.13.0", "2.14.0",
    "2.18.0", "2.21.0", "2.21.1", "2.33.0", "2.54.1", "2.58.0",
  ],
  "d3-array": ["1.2.0", "2.3.0", "2.12.1", "3.0.0"],
  d3: ["4.13.0", "5.16.0", "6.0.0", "7.0.0"],
};

export type Package = keyof typeof RELEASES;

export const EACH_RELEASE = Object.entries(RELEASES).flatMap(([library, versions]) =>
  versions.map((version) => ({ library: library as Package, version })),
);

/** The folder in which `lodash-3.10.1` and its kin can be imported. */
export const HOME = install("releases", {
  ...Object.fromEntries(
    EACH_RELEASE.map(({ library, version }) => [
      `${library}-${version}`,
      `npm:${library}@${version}`,
    ]),
  ),
  "typescript-5": "npm:typescript@5.9.3",
});

export const folderOf = (name: string): string => join(HOME, "node_modules", name);
