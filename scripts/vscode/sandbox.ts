import { cp, mkdir, mkdtemp, realpath, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** The throwaway folders of one VS Code run, which leave the developer's own profile untouched. */
export interface Sandbox {
  root: string;
  workspace: string;
  /** Command-line arguments that point VS Code, desktop or code-server, at this profile. */
  profileArguments: string[];
}

const QUIET_OFFLINE_SETTINGS = {
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "files.autoSave": "off",
  "git.enabled": false,
  "json.schemaDownload.enable": false,
  "npm.fetchOnlinePackageInfo": false,
  "telemetry.telemetryLevel": "off",
  "typescript.disableAutomaticTypeAcquisition": true,
  // A webview takes the focus some time after it is shown, which would close an open palette.
  "workbench.quickOpen.closeOnFocusLost": false,
  "workbench.startupEditor": "none",
};

/** Runs `use` with a new profile and a copy of `fixture` as the workspace. */
export async function withSandbox<T>(
  fixture: string,
  use: (sandbox: Sandbox) => Promise<T>,
): Promise<T> {
  const root = await realpath(await mkdtemp(join(tmpdir(), "loopless-")));
  const workspace = join(root, "workspace");
  const userData = join(root, "data");
  try {
    await cp(fixture, workspace, { recursive: true });
    await mkdir(join(userData, "User"), { recursive: true });
    await writeFile(join(userData, "User/settings.json"), JSON.stringify(QUIET_OFFLINE_SETTINGS));
    const profileArguments = [
      `--user-data-dir=${userData}`,
      `--extensions-dir=${join(root, "extensions")}`,
      "--disable-workspace-trust",
    ];
    return await use({ root, workspace, profileArguments });
  } finally {
    await rm(root, { recursive: true, force: true, maxRetries: 5 });
  }
}
