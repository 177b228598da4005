import { LIBRARY_CHOICES } from "../project/settings.ts";

export const HELP = `Finds hand-written loops and rewrites them as minBy, chunk, zip and their kin.

Usage:
  loopless [options] [paths...]   lint files and folders (default ".")
  loopless explain [rule]         list the rules, or show one with an example
  loopless lsp --stdio            start the language server

Options:
  --fix               apply the safe rewrites
  --unsafe-fixes      with --fix: apply those with caveats too
  --accept ID,ID      count these caveats as safe, such as ties,empty
  --level LEVEL       report and fix down to hint, info (default), warn or error
  --rule ID,ID        only these rules, such as min-by,zip
  --library NAME      where minBy and the rest come from:
                      ${LIBRARY_CHOICES.join(", ")}
  --format FORMAT     text (default), or json in ESLint's result format
  -h, --help          show this help

Settings come from the nearest .looplessrc.json, or "loopless" in package.json.

Exit status:
  0  nothing to report
  1  findings remain
  2  a wrong call, a bad configuration, or a file that could not be read,
     parsed or written (all other files are still done)
`;
