import type { Versions } from "./install.ts";

export interface CorpusPackage {
  name: string;
  version: string;
  /** Its folder in a copy of the corpus. */
  folder: string;
  /** The folders of the package that are linted. */
  sources: string[];
}

export const PACKAGES: CorpusPackage[] = [
  { name: "three", version: "0.180.0", folder: "three", sources: ["src", "examples/jsm"] },
  { name: "rxjs", version: "7.8.2", folder: "rxjs", sources: ["src"] },
  { name: "cytoscape", version: "3.33.1", folder: "cytoscape", sources: ["src"] },
  { name: "effect", version: "3.17.7", folder: "effect", sources: ["src"] },
  { name: "tldraw", version: "3.15.0", folder: "tldraw", sources: ["src"] },
  { name: "@tldraw/editor", version: "3.15.0", folder: "tldraw-editor", sources: ["src"] },
  { name: "phaser", version: "3.90.0", folder: "phaser", sources: ["src"] },
];

/** What the packages need, beyond their own dependencies, to be type-checked and run. */
export const DEVELOPMENT_DEPENDENCIES: Versions = {
  "@testing-library/react": "15.0.7",
  "@types/jest": "29.5.14",
  "@types/lodash.isequal": "4.5.8",
  "@types/lodash.isequalwith": "4.4.9",
  "@types/lodash.throttle": "4.1.9",
  "@types/lodash.uniq": "4.5.9",
  "@types/react": "18.3.18",
  "@types/react-dom": "18.3.5",
  "fake-indexeddb": "4.0.2",
  "gl-matrix": "3.4.3",
  heap: "0.2.7",
  jest: "29.7.0",
  "jest-canvas-mock": "2.5.2",
  "jest-environment-jsdom": "29.7.0",
  lodash: "4.17.21",
  react: "18.3.1",
  "react-dom": "18.3.1",
};
