import { execSync } from "node:child_process";
import { statSync } from "node:fs";
import { basename } from "node:path";
import { ROOT, TARBALL, VSIX } from "./artifacts.ts";
import { packVsix } from "./vsix.ts";

await packVsix();
execSync("npm pack --ignore-scripts --loglevel=error", { cwd: ROOT });

for (const file of [VSIX, TARBALL]) {
  console.log(`${basename(file)}  ${Math.round(statSync(file).size / 1000)} kB`);
}
