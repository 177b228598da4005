// Lets `npm start` and `npm test` work in a fresh clone, so it may import only Node's own modules.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const manifest = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));
const isInstalled = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }).every(
  (name) => existsSync(new URL(`node_modules/${name}/package.json`, root)),
);

if (!isInstalled) {
  const install =
    "npm install --no-save --include=dev --prefer-offline --ignore-scripts --no-audit --no-fund";
  execSync(install, { cwd: root, stdio: "inherit" });
}
await import("./build.mjs");
