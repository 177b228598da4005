import { Project } from "../project.ts";
import { READY, type Batch } from "./messages.ts";
import { runTask } from "./run-task.ts";

let project: Project | undefined;
let previous = send(READY);

// A batch waits until the last answer has left, so that a crash is blamed on the right files.
process.on("message", ({ job, tasks }: Batch) => {
  previous = previous.then(() =>
    send(tasks.map((task) => runTask((project ??= new Project(job.project)), task, job.request))),
  );
});
process.on("disconnect", () => process.exit());

function send(message: unknown): Promise<void> {
  return new Promise((resolve) => {
    process.send!(message, (error: Error | null) => (error ? process.exit() : resolve()));
  });
}
