// Plain JavaScript, like the build that calls it: both run before anything is compiled.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice|third-?party-?notices)\b/i;

/** The licence of every package that has code in the bundles that esbuild's metafiles describe. */
export function thirdPartyLicences(root, metafiles) {
  const folders = metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([path]) => PACKAGE_FOLDER.exec(path) ?? []);
  const sections = new Set([...new Set(folders)].map((folder) => section(join(root, folder))));
  return ["Loopless includes code from these packages.\n", ...[...sections].sort()].join(
    `\n${"=".repeat(80)}\n`,
  );
}

function section(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder)
    .filter((file) => LICENCE_FILE.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8").replaceAll("\r\n", "\n").trim());
  if (texts.length === 0) throw new Error(`${name} is bundled, but has no licence file to ship.`);
  return `${name} ${version} (${license})\n\n${texts.join("\n\n")}\n`;
}
