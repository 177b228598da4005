import { execSync } from "node:child_process";
import { MANIFEST, ROOT } from "./artifacts.ts";
import { manifestWithout, withStage } from "./stage.ts";

const EXTENSION_ONLY_KEYS = ["activationEvents", "capabilities", "contributes", "main"];

export async function packTarball(): Promise<void> {
  const manifest = manifestWithout(EXTENSION_ONLY_KEYS);
  await withStage({ manifest, copied: [...MANIFEST.files, "README.md", "LICENSE"] }, (cwd) =>
    execSync(`npm pack --loglevel=error --pack-destination "${ROOT}"`, { cwd }),
  );
}
