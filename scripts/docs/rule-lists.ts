/** The lists of rules in the files that editors read as data, and so cannot ask the engine. */
import { LEVELS, RULES } from "../../server/src/engine/index.ts";

export function schemaWithRules(json: string): string {
  const schema = JSON.parse(json);
  schema.properties.rules.properties = Object.fromEntries(
    RULES.map(({ id, level, summary }) => [
      id,
      // In draft 7, a `$ref` hides the keys beside it.
      { markdownDescription: summary, default: level, allOf: [{ $ref: "#/definitions/level" }] },
    ]),
  );
  return JSON.stringify(schema, null, 2);
}

export function manifestWithRules(json: string): string {
  const manifest = JSON.parse(json);
  const setting = manifest.contributes.configuration.properties["loopless.rules"];
  // The Settings editor offers choices only for properties that are spelled out.
  setting.properties = Object.fromEntries(
    RULES.map(({ id, level, summary }) => [
      id,
      { type: "string", enum: LEVELS, default: level, description: summary },
    ]),
  );
  return JSON.stringify(manifest, null, 2);
}
