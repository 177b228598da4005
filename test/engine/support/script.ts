import assert from "node:assert/strict";
import vm from "node:vm";
import { applyEdits } from "../../../server/src/engine/index.ts";
import { findingsIn, fixAll, type Settings } from "./engine.ts";
import { requireLibrary } from "./run.ts";

/** Runs a script in a context of its own, for what it passes to `log` and the globals that it leaves. */
export function runScript(text: string, globals: object = {}): { log: string; globals: string[] } {
  const logged: unknown[][] = [];
  const context = { log: (...args: unknown[]) => logged.push(args), ...globals };
  vm.runInNewContext(text, context);
  return { log: JSON.stringify(logged), globals: Object.keys(context) };
}

/** All the fixes together, and each alone, leave what the script logs as it was. Gives the fixed text. */
export function assertLogsTheSame(text: string, settings?: Settings): string {
  const logOf = (script: string): string => runScript(script, { require: requireLibrary }).log;
  const expected = logOf(text);
  const fixed = fixAll(text, settings);
  assert.notEqual(fixed, text, `nothing was rewritten in\n${text}`);
  const alone = findingsIn(text, settings).flatMap(({ fix }) =>
    fix && fix.safety !== "repair" ? applyEdits(text, fix.edits()) : [],
  );
  for (const version of [fixed, ...alone]) assert.equal(logOf(version), expected, version);
  return fixed;
}
