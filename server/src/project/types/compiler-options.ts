/** A project's options, which may be written for an older TypeScript, as the bundled compiler takes them. */
import path from "node:path";
import {
  ModuleDetectionKind,
  ModuleKind,
  ModuleResolutionKind,
  ScriptTarget,
  JsxEmit,
  type CompilerOptions,
} from "typescript/sync";
import { isBefore } from "../../engine/libraries/versions.ts";

export type Paths = Record<string, string[]>;

/** As the compiler reads them, with those that it no longer acts on. */
export type WrittenOptions = CompilerOptions & {
  baseUrl?: string;
  pathsBasePath?: string;
};

export interface Setting {
  /** The project's own version. */
  typescript?: string;
  hasPreview?: boolean;
  /** A tsconfig that it extends is missing, so an option that it lacks may yet be set. */
  isPartial: boolean;
  /** Leads to the sources of the workspace's packages. */
  packages: Paths;
}

const ES5 = 1;
const SYSTEMS_WITHOUT_PACKAGES = [ModuleKind.AMD, ModuleKind.UMD, ModuleKind.System];

/** For files that no tsconfig has. */
export function looseOptions(root: string): WrittenOptions {
  return {
    strict: true,
    allowImportingTsExtensions: true,
    module: ModuleKind.Preserve,
    target: ScriptTarget.ESNext,
    jsx: JsxEmit.Preserve,
    types: ["node"],
    typeRoots: [path.join(root, "node_modules", "@types")] as WrittenOptions["typeRoots"],
  };
}

/** Which other files happen to be linted must not matter, so none shares its globals. */
export const AS_MODULES: WrittenOptions = {
  allowJs: true,
  checkJs: false,
  moduleDetection: ModuleDetectionKind.Force,
};

export function modernOptions(written: WrittenOptions, setting: Setting): CompilerOptions {
  const { typescript, hasPreview, isPartial } = setting;
  const hasOldDefaults = !!typescript && isBefore(typescript, "6.0.0");
  const target = written.target ?? (hasOldDefaults && !isPartial ? ES5 : ScriptTarget.ESNext);
  const isEs5 = target <= ES5;
  const options = {
    ...written,
    ...resolutionOf(written, hasOldDefaults),
    strict: written.strict ?? (isPartial || hasPreview || !hasOldDefaults),
    types: written.types ?? (typescript && !hasOldDefaults ? [] : ["*"]),
    target: isEs5 ? ScriptTarget.ES2015 : target,
    lib: written.lib ?? (isEs5 ? ["lib.es5.d.ts", "lib.dom.d.ts"] : undefined),
    jsx: written.jsx ?? JsxEmit.Preserve,
    paths: pathsOf(written, setting.packages),
    skipLibCheck: true,
    // Only the default libraries are read, and no file is written.
    libReplacement: false,
    noEmit: true,
    noCheck: false,
    outFile: undefined,
    baseUrl: undefined,
    generateTrace: undefined,
    generateCpuProfile: undefined,
    pprofDir: undefined,
    traceResolution: undefined,
    esModuleInterop: undefined,
    allowSyntheticDefaultImports: undefined,
  };
  return options as CompilerOptions;
}

/** `node10` and `classic` are gone. A bundler that reads no `exports` finds what they did. */
function resolutionOf(
  { module, moduleResolution }: WrittenOptions,
  hasOldDefaults: boolean,
): WrittenOptions {
  const isModern = moduleResolution
    ? moduleResolution > ModuleResolutionKind.Node10
    : !hasOldDefaults || (module ?? 0) >= ModuleKind.Node16;
  const isKept = module !== undefined && !SYSTEMS_WITHOUT_PACKAGES.includes(module);
  if (isModern) return isKept ? {} : { module: ModuleKind.Preserve };
  return {
    module: isKept ? module : ModuleKind.Preserve,
    moduleResolution: ModuleResolutionKind.Bundler,
    resolvePackageJsonExports: false,
    resolvePackageJsonImports: false,
  };
}

/** `baseUrl` is gone, and is the same as a pattern for every name. */
function pathsOf({ paths = {}, baseUrl, pathsBasePath }: WrittenOptions, packages: Paths): Paths {
  const base = baseUrl ?? pathsBasePath ?? "";
  const own = Object.entries(paths).map(([pattern, targets]): [string, string[]] => [
    pattern,
    [targets].flat().map((target) => path.resolve(base, String(target))),
  ]);
  return {
    ...packages,
    ...(baseUrl ? { "*": [path.join(baseUrl, "*")] } : {}),
    ...Object.fromEntries(own),
  };
}
