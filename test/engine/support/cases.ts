import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Subject } from "./run.ts";

/** A file under test/cases, whose README gives the format. */
export interface Case {
  name: string;
  text: string;
  /** One of these has to be reported. */
  wanted: string[];
  banned: string[];
}

export interface CaseExports {
  subject: Subject;
  ordinary(): unknown[][];
  edge(): unknown[][];
}

const FOLDER = fileURLToPath(new URL("../../cases", import.meta.url));

export function readCases(): Case[] {
  return fs
    .readdirSync(FOLDER, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.[jt]s$/.test(file))
    .sort()
    .map(readCase);
}

function readCase(file: string): Case {
  const text = fs.readFileSync(path.join(FOLDER, file), "utf8");
  const expect = /^\/\/ expect: (.+)/.exec(text)?.[1];
  assert.ok(expect, `${file} does not start with "// expect:"`);
  const banned = expect.startsWith("not ") ? expect.slice("not ".length).split(", ") : [];
  const wanted = expect === "any" || banned.length > 0 ? [] : expect.split(" | ");
  return { name: file.replaceAll(path.sep, "/"), text, wanted, banned };
}

/** TypeScript stays as it is: there, `import` and `export` compile to CommonJS. */
export function asCommonJs(sample: Case): Case {
  if (sample.name.endsWith(".ts")) return sample;
  const body = sample.text.replace(/^export /gm, "");
  return { ...sample, text: `${body}module.exports = { subject, ordinary, edge };\n` };
}
