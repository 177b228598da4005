import { Linter } from "./linter.ts";
import { READY, type Batch } from "./messages.ts";

const linter = new Linter();
let previous = send(READY);

// A batch waits until the last answer has left, so that a crash is blamed on the right files.
process.on("message", (batch: Batch) => {
  previous = previous.then(() => send(linter.run(batch)));
});
process.on("disconnect", () => process.exit());

function send(message: unknown): Promise<void> {
  return new Promise((resolve) => {
    process.send!(message, (error: Error | null) => (error ? process.exit() : resolve()));
  });
}
