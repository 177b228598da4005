import { statSync } from "node:fs";
import { basename } from "node:path";
import { TARBALL, VSIX } from "./artifacts.ts";
import { packTarball } from "./tarball.ts";
import { packVsix } from "./vsix.ts";

await packVsix();
await packTarball();

for (const file of [VSIX, TARBALL]) {
  console.log(`${basename(file)}  ${Math.round(statSync(file).size / 1000)} kB`);
}
