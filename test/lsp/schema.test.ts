import assert from "node:assert/strict";
import { Ajv } from "ajv";
import { describe, it } from "mocha";
import manifest from "../../package.json" with { type: "json" };
import schema from "../../schemas/looplessrc.schema.json" with { type: "json" };
import { CAVEAT_IDS, LEVELS, RULES } from "../../server/src/engine/index.ts";
import {
  LIBRARY_CHOICES,
  parseSettings,
  RULE_IDS,
} from "../../server/src/project/configuration/settings.ts";

const settings = manifest.contributes.configuration.properties;

function isAccepted(value: unknown): boolean {
  try {
    return Boolean(parseSettings(value, "the test"));
  } catch {
    return false;
  }
}

describe("the configuration's schema", () => {
  it("has the engine's rules, caveats, levels and libraries", () => {
    const { rules, accept, library } = schema.properties;
    assert.deepEqual(
      Object.entries(rules.properties).map(([id, rule]) => [
        id,
        rule.default,
        rule.markdownDescription,
      ]),
      RULES.map(({ id, level, summary }) => [id, level, summary]),
    );
    assert.deepEqual(accept.items.enum, CAVEAT_IDS);
    assert.deepEqual(schema.definitions.level.enum, LEVELS);
    assert.deepEqual(library.anyOf[0]?.enum, LIBRARY_CHOICES);
  });

  it("is matched by VS Code's settings", () => {
    assert.deepEqual(
      Object.entries(settings["loopless.rules"].properties).map(([id, rule]) => [id, rule.enum]),
      RULE_IDS.map((id) => [id, LEVELS]),
    );
    assert.equal(settings["loopless.rules"].additionalProperties, false);
    assert.deepEqual(settings["loopless.accept"].items, schema.properties.accept.items);
    const { enum: names, enumDescriptions } = settings["loopless.library"];
    assert.deepEqual({ enum: names, enumDescriptions }, schema.properties.library.anyOf[0]);
  });

  it("accepts and refuses what Loopless does", () => {
    const validate = new Ajv({ strict: false }).compile(schema);
    const good = [
      { $schema: "x", library: "remeda", rules: { zip: "off" }, accept: ["ties"], ignore: ["a/"] },
      { library: "./src/loopless.ts" },
      { library: "lists.mjs" },
    ];
    const bad = [
      { libary: "auto" },
      { library: "ramda" },
      { rules: { minby: "off" } },
      { rules: { zip: 2 } },
      { accept: ["tie"] },
      { ignore: "a/" },
    ];
    for (const value of [...good, ...bad]) {
      const expected = good.some((one) => one === value);
      assert.deepEqual(
        [validate(value), isAccepted(value)],
        [expected, expected],
        JSON.stringify(value),
      );
    }
  });
});
