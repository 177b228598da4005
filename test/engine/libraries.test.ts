/** Runs the tables in libraries/ against the newest packages. test/releases has the older ones. */
import { compatTable } from "../../server/src/engine/libraries/es-toolkit.ts";
import { HELPER_NAMES } from "../../server/src/engine/libraries/helpers.ts";
import { spellingsOf, tableOf } from "../../server/src/engine/libraries/index.ts";
import { variantsOf } from "../../server/src/engine/libraries/pasted.ts";
import { LIBRARY_NAMES } from "../../server/src/engine/types.ts";
import { describeClaims } from "./support/claims.ts";
import { load } from "./support/run.ts";
import { functionFor } from "./support/spellings.ts";

for (const library of LIBRARY_NAMES) describeClaims(library, tableOf(library), functionFor);

describeClaims("es-toolkit/compat", compatTable(), functionFor);

for (const name of HELPER_NAMES) {
  const [newest, ...older] = variantsOf(name, false);
  for (const { source, takesOnlyArrays } of older) {
    if (source === newest!.source) continue;
    const table = { [name]: [{ ...spellingsOf("inline", name)[0]!, iterates: !takesOnlyArrays }] };
    const edition = source === older[0]!.source ? "ES2015" : "ES5";
    describeClaims(edition, table, () => load(`${source}\nexport { ${name} as subject };`).subject);
  }
}
