import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

/** Undefined for what is not on this machine's disk, such as an untitled document. */
export function pathOf(uri: string): string | undefined {
  try {
    // VS Code spells a drive `c%3A`, and other clients and Windows itself `C:`.
    return path.resolve(fileURLToPath(uri)).replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  } catch {
    return undefined;
  }
}

export function uriOf(file: string): string {
  return pathToFileURL(file).href;
}

/** Clients escape URIs in different ways, so a file is known by its path. */
export function identityOf(uri: string): string {
  return pathOf(uri) ?? uri;
}
