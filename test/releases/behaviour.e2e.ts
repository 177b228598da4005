/** Runs the table of each old release against that release. */
import { createRequire } from "node:module";
import { join } from "node:path";
import { memoize } from "es-toolkit";
import { buildSync } from "esbuild";
import { compatTable } from "../../server/src/engine/libraries/es-toolkit.ts";
import type { Spelling } from "../../server/src/engine/libraries/spelling.ts";
import { tableOf } from "../../server/src/engine/libraries/index.ts";
import { describeClaims } from "../engine/support/claims.ts";
import type { Subject } from "../engine/support/run.ts";
import { functionFor } from "../engine/support/spellings.ts";
import { EACH_RELEASE, folderOf, HOME } from "./releases.ts";

const require = createRequire(join(HOME, "index.js"));

/** The early releases of lodash-es load only through a bundler. */
const bundled = memoize((name: string): Record<string, Subject> => {
  const entryPoints = [join(folderOf(name), "lodash.js")];
  const { outputFiles } = buildSync({
    entryPoints,
    bundle: true,
    format: "cjs",
    write: false,
    logLevel: "error",
  });
  const module = { exports: {} };
  new Function("module", outputFiles[0]!.text)(module);
  return module.exports;
});

for (const { library, version } of EACH_RELEASE) {
  const load = library === "lodash-es" ? bundled : require;
  const real = (spelling: Spelling) =>
    functionFor(spelling, (from) => load(from.replace(library, `${library}-${version}`)));
  describeClaims(`${library} ${version}`, tableOf(library, version), real);
  if (library === "es-toolkit")
    describeClaims(`es-toolkit/compat ${version}`, compatTable(version), real);
}
