import { statSync } from "node:fs";
import { basename } from "node:path";
import { PLATFORMS, TARBALL, UNIVERSAL_VSIX, vsixFor } from "./artifacts.ts";
import { packTarball } from "./tarball.ts";
import { packPlatformVsix, packUniversalVsix } from "./vsix.ts";

await packUniversalVsix();
await packTarball();
// Most of the time goes to zlib, which has threads of its own.
await Promise.all(PLATFORMS.map(packPlatformVsix));

for (const file of [...PLATFORMS.map(vsixFor), UNIVERSAL_VSIX, TARBALL]) {
  console.log(`${basename(file)}  ${Math.round(statSync(file).size / 1000)} kB`);
}
