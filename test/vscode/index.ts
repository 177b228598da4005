import { writeFile } from "node:fs/promises";

/** VS Code calls this inside its extension host. */
export async function run(): Promise<void> {
  // Mocha is an ES module, whose default export a static import in this bundle would miss.
  const { default: Mocha } = await import("mocha");
  // Opening the first editor of a new profile takes several seconds.

  const mocha = new Mocha({ timeout: 90_000, slow: 10_000, failZero: true });
  // The tests are bundled into this file, so mocha loads none and must be told that they follow.
  mocha.suite.emit("pre-require", globalThis, "vscode", mocha);
  mocha.suite.beforeAll((await import("./built-ins.ts")).startBuiltInExtensions);
  await import("./extension.test.ts");
  await import("./actions.test.ts");
  await import("./configuring.test.ts");
  await import("./changes-on-disk.test.ts");
  await import("./types.test.ts");
  await import("./schema.test.ts");
  await import("./review.test.ts");

  const failures = await new Promise<number>((resolve) => mocha.run(resolve));
  if (failures > 0) throw new Error(`${failures} of the tests failed.`);
  const marker = process.env.LOOPLESS_PASSED_MARKER;
  if (marker) await writeFile(marker, "");
}
