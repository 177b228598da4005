import fs from "node:fs";
import path from "node:path";
import { FILE_HEADERS_ONLY, formatPatch, structuredPatch } from "diff";
import { decode } from "../../project/files/encoding.ts";
import type { Change } from "../../project/linting/results.ts";
import { ExitStatus } from "../exit-status.ts";
import { colorsFor, plural, printable, type Colors } from "../terminal.ts";
import { printFileError, type Output, type Report } from "./report.ts";

/** The patch is the only output; everything else goes to standard error. */
export function createDiffReport(output: Output): Report {
  const created = new Set<string>();
  return {
    add(result) {
      printFileError(result);
      if (!result.change) return;
      const module = result.created;
      if (module && !created.has(module.path)) {
        created.add(module.path);
        output.write(
          patch(patchName(module.path), "", module.source).replace(/^--- .*/, "--- /dev/null"),
        );
      }
      const name = patchName(result.path);
      output.write(
        output.isTTY
          ? forReading(name, result.change, colorsFor(output))
          : forApplying(name, result.change),
      );
    },
    finish(totals) {
      const { fixed, filesFixed, fixesWithCaveats } = totals;
      const outcome =
        fixed > 0
          ? `Would fix ${plural(fixed, "finding")} in ${plural(filesFixed, "file")}.`
          : "Nothing to fix.";
      const offer = fixesWithCaveats > 0 ? ` --unsafe-fixes adds ${fixesWithCaveats}.` : "";
      process.stderr.write(`${outcome}${offer}\n`);
    },
    // Nothing was written, so what the patch fixes still remains.
    exitStatus: ({ exitStatus, fixed }) =>
      exitStatus === ExitStatus.clean && fixed > 0 ? ExitStatus.findings : exitStatus,
  };
}

/** git patches neither a link nor anything behind one. */
function patchName(file: string): string {
  const real = fs.existsSync(file) ? fs.realpathSync(file) : file;
  return path.relative(process.cwd(), real).replaceAll(path.sep, "/");
}

/** Latin-1 maps each byte to one character and back, so the patch fits a file in any encoding. */
function forApplying(name: string, { before, after }: Change): Buffer {
  const asText = (bytes: Uint8Array): string => Buffer.from(bytes).toString("latin1");
  return Buffer.from(patch(name, asText(before), asText(after)), "latin1");
}

function forReading(name: string, { before, after }: Change, colors: Colors): string {
  const asText = (bytes: Uint8Array): string => decode(Buffer.from(bytes)).text;
  const styles: Partial<Record<string, Colors["red"]>> = {
    "-": colors.red,
    "+": colors.green,
    "@": colors.cyan,
  };
  return patch(name, asText(before), asText(after))
    .split(/\r?\n/)
    .map((line, index) => {
      const style = index < 2 ? colors.bold : (styles[line.charAt(0)] ?? String);
      return style(line.split("\t").map(printable).join("\t"));
    })
    .join("\n");
}

function patch(name: string, before: string, after: string): string {
  const changes = structuredPatch(`a/${name}`, `b/${name}`, before, after, "", "", { context: 3 });
  const text = formatPatch(changes, FILE_HEADERS_ONLY);
  // As in git, a tab shows where a name with spaces ends.
  return name.includes(" ") ? text.replace(/^(.*)\n(.*)\n/, "$1\t\n$2\t\n") : text;
}
