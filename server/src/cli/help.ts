import { LIBRARY_CHOICES } from "../project/configuration/settings.ts";

export const HELP = `Finds hand-written loops and rewrites them as minBy, chunk, zip and their kin.

Usage:
  loopless [options] [paths...]   lint files, folders or globs (default ".")
  loopless init                   write .looplessrc.json, and a helper module
                                  if the project has no library
  loopless explain [id]           list the rules, or show a rule or a caveat
  loopless explain FILE:LINE      say why a loop has its finding, or has none
  loopless lsp --stdio            start the language server

Fixing:
  --fix                  apply the safe rewrites
  --diff                 print them as a patch, and write nothing
  --unsafe-fixes         with --fix or --diff: those with caveats too
  --accept ID,ID         count these caveats as safe, such as ties,empty
  --library NAME         where minBy and the rest come from: a module's path, or
                         ${LIBRARY_CHOICES.slice(0, 5).join(", ")},
                         ${LIBRARY_CHOICES.slice(5).join(", ")}

Choosing:
  --level LEVEL          go down to hint, info (default), warn or error
  --rule ID,ID           only these rules, such as min-by,zip
  --since REF            only code that has changed since this git commit
  --config FILE          use this file, not the nearest .looplessrc.json or
                         "loopless" key in package.json
  --no-types             do not start the type checker
  --stdin-filename NAME  lint standard input as this file; --fix prints the code

Output:
  --format FORMAT        text (default), concise, json, sarif or github
  --statistics           count the findings by rule and by caveat
  -h, --help             show this help
  -v, --version          show the version

Examples:
  loopless src --statistics             see what there is
  loopless --diff --rule min-by         read one rule's safe rewrites
  loopless --since origin/main          check only what a branch has changed
  loopless --fix --accept ties,empty    apply a few more than the safe ones

Exit status:
  0  nothing to report
  1  findings remain
  2  a wrong call, a bad configuration, or a file that could not be read,
     parsed or written (all other files are still done)
`;
