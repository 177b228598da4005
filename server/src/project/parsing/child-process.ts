import { spawnSync } from "node:child_process";
import { wrap } from "oxc-parser/src-js/wrap";
import type { ParseRequest, ParseResult } from "../../engine/types.ts";
import { describeCrash } from "./crash.ts";
import { secondsAllowedFor } from "../files/limits.ts";
import { toParseResult, unparsable } from "./result.ts";

const SCRIPT = `
  const [, binding, filename, options] = process.argv;
  const text = require("node:fs").readFileSync(0, "utf8");
  const { program, comments, errors } = require(binding).parseSync(filename, text, JSON.parse(options));
  process.stdout.write(JSON.stringify({ program, comments, errors }));
`;

/** Slow, but it needs little address space, and a crash ends only the child. */
export function parseInChildProcess(
  bindingFile: string,
  text: string,
  request: ParseRequest,
): ParseResult {
  const options = JSON.stringify({ ...request, preserveParens: false });
  const { status, signal, stdout, stderr, error } = spawnSync(
    process.execPath,
    ["-e", SCRIPT, bindingFile, `source.${request.lang}`, options],
    {
      input: text,
      encoding: "utf8",
      maxBuffer: Infinity,
      timeout: 1000 * secondsAllowedFor(text.length),
    },
  );
  if (status === 0) return toParseResult(wrap(JSON.parse(stdout)));
  return unparsable(error?.message ?? describeCrash(status, signal, stderr), request);
}
