import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createVSIX } from "@vscode/vsce";
import { MANIFEST, ROOT, UNIVERSAL_VSIX, vsixFor } from "./artifacts.ts";
import { programName, unpackCompiler } from "./compiler.ts";
import { extensionPage, shippedRulePages } from "./extension-page.ts";
import { type Contents, manifestWithout, withStage } from "./stage.ts";
import { markExecutable } from "./zip-mode.ts";

const NPM_ONLY_KEYS = ["bin", "dependencies", "exports", "optionalDependencies"];
/** Where server/src/project/types/installation.ts looks. */
const COMPILER_FOLDER = "dist/compiler";
/** The page has no relative link, and carries its pictures in itself, as no host serves them. */
const VSCE_OPTIONS = {
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
};

export async function packUniversalVsix(): Promise<void> {
  await withStage(contentsWith([]), (cwd) =>
    createVSIX({ ...VSCE_OPTIONS, cwd, packagePath: UNIVERSAL_VSIX }),
  );
}

export async function packPlatformVsix(platform: string): Promise<void> {
  const packagePath = vsixFor(platform);
  await withStage(contentsWith([COMPILER_FOLDER]), async (cwd) => {
    unpackCompiler(platform, join(cwd, COMPILER_FOLDER));
    await createVSIX({ ...VSCE_OPTIONS, cwd, packagePath, target: platform });
  });
  markExecutable(packagePath, `extension/${COMPILER_FOLDER}/${programName(platform)}`);
}

/** @param added Paths that the caller puts on the stage itself. */
function contentsWith(added: string[]): Contents {
  const read = (file: string) => readFileSync(join(ROOT, file), "utf8");
  const copied = [
    MANIFEST.main,
    MANIFEST.icon,
    "dist/server.cjs",
    "dist/server-worker.cjs",
    "dist/types.cjs",
    "dist/compiler-link.cjs",
    "dist/browsers.cjs",
    "dist/yaml.cjs",
    "dist/markup.cjs",
    "dist/formatter.js",
    "dist/parser.wasm",
    "LICENSE",
    "walkthrough/sample.ts",
    ...pathsIn(MANIFEST.contributes),
  ];
  const written = {
    "README.md": extensionPage(),
    ...shippedRulePages(),
    "third-party-licences.txt": read("dist/extension-third-party-licences.txt"),
  };
  const manifest = {
    ...manifestWithout(NPM_ONLY_KEYS),
    files: [...copied, ...Object.keys(written), ...added].map((file) => file.replace(/^\.\//, "")),
  };
  return { manifest, copied, written };
}

/** The grammars, schemas and walkthrough pages that a part of the manifest names. */
function pathsIn(value: unknown): string[] {
  if (typeof value === "string") {
    return /^(\.\/)?([\w-]+\/)+[\w.-]+\.(json|md|png|svg)$/.test(value) ? [value] : [];
  }
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(pathsIn) : [];
}
