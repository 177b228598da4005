import { readFileSync, writeFileSync } from "node:fs";

/** Of an entry in a zip's central directory, which ends the file. Offsets are in bytes. */
const ENTRY = { signature: 0x02014b50, nameLength: 28, unixMode: 40, name: 46 };

/**
 * VS Code gives an installed file the mode that the zip records. vsce copies that from the disk,
 * and Windows has no executable bit to copy.
 */
export function markExecutable(zip: string, name: string): void {
  const bytes = readFileSync(zip);
  for (let at = bytes.lastIndexOf(name); at > ENTRY.name; at = bytes.lastIndexOf(name, at - 1)) {
    const entry = at - ENTRY.name;
    if (bytes.readUInt32LE(entry) !== ENTRY.signature) continue;
    if (bytes.readUInt16LE(entry + ENTRY.nameLength) !== Buffer.byteLength(name)) continue;
    bytes.writeUInt16LE(0o100755, entry + ENTRY.unixMode);
    return writeFileSync(zip, bytes);
  }
  throw new Error(`${zip} has no ${name}.`);
}
