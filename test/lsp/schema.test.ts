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
    assert.deepEqual(settings["loopless.rules"].propertyNames.enum, RULE_IDS);
    assert.deepEqual(settings["loopless.rules"].additionalProperties.enum, LEVELS);
    assert.deepEqual(settings["loopless.accept"].items, schema.properties.accept.items);
    assert.deepEqual(settings["loopless.library"].anyOf, schema.properties.library.anyOf);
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
