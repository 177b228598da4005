import { ownTests } from "./run-own-tests.ts";
import { script } from "./run-script.ts";
import type { Workload } from "./workload.ts";

export interface Subject {
  /** For a TypeScript package: what it needs besides `strict`. */
  compilerOptions?: object;
  workload?: Workload;
  /** The folders of other corpus packages that it imports. */
  imports?: string[];
}

const TLDRAW_OPTIONS = { types: ["jest", "node"] };

/** By the package's folder. */
export const SUBJECTS: Record<string, Subject> = {
  three: { workload: script("three.ts") },
  rxjs: { compilerOptions: { noImplicitReturns: true } },
  cytoscape: { workload: script("cytoscape.ts") },
  effect: {
    compilerOptions: { exactOptionalPropertyTypes: true, types: ["node"] },
    workload: script("effect.ts"),
  },
  tldraw: { compilerOptions: TLDRAW_OPTIONS, workload: ownTests, imports: ["tldraw-editor"] },
  "tldraw-editor": { compilerOptions: TLDRAW_OPTIONS, workload: ownTests },
  phaser: { workload: script("phaser.ts") },
};
