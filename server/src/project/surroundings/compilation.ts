/** What one tsconfig means for a file, given the defaults of the project's version of TypeScript. */
import type { Compiler } from "../../engine/types.ts";
import { isBefore } from "../../engine/libraries/versions.ts";
import type { JsonObject } from "../files/json-file.ts";
import { ASSUMED_EDITION, ES5, oldest } from "./ecma-version.ts";
import { isTypeScript, type Tsconfig } from "./tsconfig.ts";

export interface Subject {
  file: string;
  /** The nearest package.json. */
  manifest: JsonObject;
  /** It says `@ts-check`. */
  asksForCheck: boolean;
  /** The version of TypeScript. */
  typescript: string | undefined;
}

export interface Compilation {
  /** Absent for JavaScript that the compiler writes no output for. */
  compiler?: Compiler;
  /** The edition that the output keeps to. Infinity for `esnext`. */
  target?: number;
  /** The newest edition whose built-ins pass the type check. */
  declares?: number;
  /** The newest edition whose syntax the compiler can read. */
  parses?: number;
  /** A package with no types is an error. */
  needsTypes: boolean;
  /** It looks in node_modules for types. */
  findsPackages: boolean;
  /** Present if it checks the packages' declarations too. */
  libCheck?: { hasDisposable: boolean; mayLoadNodeTypes: boolean };
}

/** What `esnext` holds in a compiler older than each version. */
const ESNEXT_BEFORE = [
  { version: "3.5.0", year: 2018 },
  { version: "5.0.0", year: 2022 },
  { version: "5.4.0", year: 2023 },
];
const SYNTAX_BEFORE = [
  { version: "3.7.0", year: 2019 },
  { version: "4.0.0", year: 2020 },
];

export function compilationOf({ config, isPartial }: Tsconfig, subject: Subject): Compilation {
  const { file, typescript, asksForCheck } = subject;
  const options = config.compilerOptions ?? {};
  const isOlderThan = (version: string): boolean => !!typescript && isBefore(typescript, version);
  const capIn = (caps: typeof SYNTAX_BEFORE): number | undefined =>
    caps.find(({ version }) => isOlderThan(version))?.year;
  // Version 6 changed the defaults. Where the version is unknown, each takes its more careful value.
  const hasOldDefaults = isOlderThan("6.0.0");
  const hasNewDefaults = !!typescript && !hasOldDefaults;

  const isCompiled = isTypeScript(file) || !options.noEmit;
  const isChecked = isTypeScript(file) || !!options.checkJs || asksForCheck;
  const defaultsToEs5 = hasOldDefaults && !isPartial && isCompiled;
  const target = yearOf(options.target) ?? (defaultsToEs5 ? ES5 : undefined);
  const libs = [options.lib ?? []].flat().flatMap((name) => yearOf(name) ?? []);
  const lib = options.lib ? Math.max(ES5, ...libs) : (target ?? ASSUMED_EDITION);

  const module = String(options.module ?? (target === ES5 ? "commonjs" : "")).toLowerCase();
  const loader = loaderOf(module, subject);
  const resolution = String(options.moduleResolution).toLowerCase();
  const hasInterop = options.esModuleInterop ?? (hasNewDefaults || /^(node|preserve)/.test(module));
  // With no `require` in the output, it is enough that the type checker allows a default import.
  const allowsDefault =
    options.allowSyntheticDefaultImports ?? (hasInterop || resolution === "bundler");
  const compiler: Compiler = {
    loader,
    hasInterop: allowsDefault && (hasInterop || (loader !== "require" && module !== "")),
    needsImportEquals: isTypeScript(file) && loader === "require" && !!options.verbatimModuleSyntax,
    walksOnlyArrays: target === ES5 && !options.downlevelIteration,
  };
  const libCheck = {
    hasDisposable: /esnext(\.disposable|\.full)?(,|$)/i.test(String(options.lib ?? options.target)),
    mayLoadNodeTypes: options.types ? String(options.types).includes("node") : !hasNewDefaults,
  };
  return {
    compiler: isCompiled ? compiler : undefined,
    target,
    declares: isChecked ? oldest(lib, capIn(ESNEXT_BEFORE)) : undefined,
    parses: isCompiled ? capIn(SYNTAX_BEFORE) : undefined,
    needsTypes:
      isChecked && (options.noImplicitAny ?? options.strict ?? (isPartial || !hasOldDefaults)),
    findsPackages: !(isChecked && hasOldDefaults && resolution === "classic"),
    libCheck: isChecked && !isPartial && !options.skipLibCheck ? libCheck : undefined,
  };
}

function loaderOf(module: string, { file, manifest }: Subject): Compiler["loader"] {
  if (/\.c[jt]s$/.test(file)) return "require";
  if (/\.m[jt]s$/.test(file)) return "node";
  if (/^(commonjs|amd|umd)$/.test(module)) return "require";
  if (manifest.type === "module") return "node";
  return module.startsWith("node") ? "require" : "bundler";
}

/** Undefined for a part of an edition, such as `es2019.array`, and for `dom`. */
function yearOf(name: unknown): number | undefined {
  const edition = /^es(\d+|next)$/i.exec(String(name))?.[1]?.toLowerCase();
  if (edition === undefined) return undefined;
  if (edition === "next") return Infinity;
  const number = Number(edition);
  return number > 2000 ? number : number <= 5 ? ES5 : number + 2009;
}
