// Preloaded, it gives the built server the paths and file URLs of Windows. Every drive is this machine's root.
const fs = require("node:fs");
const Module = require("node:module");
const path = require("node:path");
const url = require("node:url");

const DRIVE = /^[a-z]:/i;
const toLocal = (value) =>
  typeof value === "string" ? value.replace(DRIVE, "").replaceAll("\\", "/") : value;

const files = { ...fs };
for (const name of Object.keys(fs).filter((key) => key.endsWith("Sync"))) {
  files[name] = (first, ...rest) => fs[name](toLocal(first), ...rest);
}
// Node's keeps the drive as it was spelt.
files.realpathSync = (entry) =>
  (DRIVE.exec(entry)?.[0] ?? "") + path.win32.normalize(fs.realpathSync(toLocal(entry)));

const STAND_INS = {
  fs: files,
  path: path.win32,
  url: {
    ...url,
    fileURLToPath: (uri) => url.fileURLToPath(uri, { windows: true }),
    pathToFileURL: (file) => url.pathToFileURL(file, { windows: true }),
  },
};

const DIST = path.join(__dirname, "../../dist");
const { require: load } = Module.prototype;
Module.prototype.require = function (id) {
  const standIn = this.filename?.startsWith(DIST) && STAND_INS[id.replace(/^node:/, "")];
  return standIn || load.call(this, id);
};
