import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { installPackages } from "../corpus/corpus.ts";
import { ROOT } from "../package/artifacts.ts";

export interface CompilerError {
  /** From the root of the copy. */
  path: string;
  line: number;
  code: string;
  message: string;
}

const TSC = join(ROOT, "node_modules/typescript/bin/tsc");
const ERROR_LINE = /^(.+)\((\d+),\d+\): error (TS\d+): (.*)$/gm;

/** Type-checks one package of a copy under `strict`, against its installed dependencies. */
export function typeErrorsIn(copy: string, folder: string, options: object): CompilerError[] {
  const modules = installPackages();
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: "esnext",
    module: "preserve",
    jsx: "react-jsx",
    typeRoots: [join(modules, "@types")],
    paths: {
      tldraw: ["./tldraw/src/index.ts"],
      "@tldraw/editor": ["./tldraw-editor/src/index.ts"],
      // The published declarations leave out the internals that these packages share.
      "@tldraw/*": [join(modules, "@tldraw/*/src/index.ts")],
    },
    ...options,
  };
  const project = join(copy, "type-check.json");
  writeFileSync(project, JSON.stringify({ compilerOptions, include: [`${folder}/src`] }));
  const args = [TSC, "--project", project, "--pretty", "false"];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: copy,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  rmSync(project);

  const errors = [...stdout.matchAll(ERROR_LINE)].map(
    ([, path = "", line, code = "", message = ""]) => ({ path, line: Number(line), code, message }),
  );
  // After a bad option or a crash nothing was checked, which must not pass for "no new errors".
  const inCode = errors.filter(({ path }) => !path.endsWith(".json"));
  if (status !== 0 && inCode.length === 0) throw new Error(`tsc failed:\n${stdout}${stderr}`);
  return errors.filter(({ path }) => path.startsWith(`${folder}/`));
}

/** Lines move under a fix, so errors are matched by file and message. */
export function newErrors(before: CompilerError[], after: CompilerError[]): CompilerError[] {
  const keyOf = ({ path, code, message }: CompilerError) => `${path} ${code} ${message}`;
  const unmatched = before.map(keyOf);
  return after.filter((error) => {
    const index = unmatched.indexOf(keyOf(error));
    if (index >= 0) unmatched.splice(index, 1);
    return index < 0;
  });
}
