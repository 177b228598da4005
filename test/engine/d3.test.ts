import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { fixAll, fixSafely, onlyFindingIn, type Settings } from "./support/engine.ts";

const NEAREST = "export const near = (dots) => dots.reduce((a, b) => (b.gap < a.gap ? b : a));\n";
const WHOLE = 'import * as d3 from "d3";\nd3.select("svg");\n';
const withD3 = (version: string): Settings => ({ dependencies: ["d3"], versions: { d3: version } });

describe("d3", () => {
  it("is called through the file's namespace", () => {
    assert.match(
      fixAll(WHOLE + NEAREST, withD3("7.9.0")),
      /d3\.least\(dots, \(dot\) => dot\.gap\)/,
    );
  });

  it("gives way to the inline helper in a release without the function", () => {
    assert.match(fixAll(WHOLE + NEAREST, withD3("5.16.0")), /^function minBy/m);
  });

  it("is not required from a release that has no CommonJS build", () => {
    const text = NEAREST.replace("export ", "");
    const fixedIn = (version: string) => fixAll(text, { ...withD3(version), filename: "a.cjs" });
    assert.match(fixedIn("6.7.0"), /const \{ least \} = require\("d3"\)/);
    assert.doesNotMatch(fixedIn("7.9.0"), /require/);
  });

  it("comes after a library that has more of the functions", () => {
    const fixed = fixAll(WHOLE + NEAREST, { dependencies: ["d3", "lodash-es"] });
    assert.match(fixed, /import \{ minBy \} from "lodash-es"/);
  });

  it("makes pairs, and no larger windows", () => {
    const walk = (reach: number, body: string) =>
      fixAll(`for (let i = 0; i < dots.length - ${reach}; i++) draw(${body});\n`, {
        library: "d3-array",
        ignoresTaste: true,
      });
    assert.match(walk(1, "dots[i], dots[i + 1]"), /of pairs\(dots\)/);
    assert.match(walk(2, "dots[i], dots[i + 1], dots[i + 2]"), /of eachCons\(dots, 3\)/);
  });

  it("has a caveat on a sum that may meet NaN, which it would leave out", () => {
    const text = "export const total = (sizes: number[]) => sizes.reduce((a, b) => a + b, 0);\n";
    const settings: Settings = { library: "d3-array", filename: "a.ts" };
    assert.deepEqual(
      onlyFindingIn(text, settings).caveats.map(({ id }) => id),
      ["missing-key"],
    );
    assert.equal(fixSafely(text, settings), text);
  });
});
