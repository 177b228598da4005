import { parseCommand, UsageError } from "./arguments.ts";
import { ExitStatus } from "./exit-status.ts";
import { HELP } from "./help.ts";
import { describeError, FileError } from "../project/files/errors.ts";
import { VERSION } from "../project/reporting/version.ts";
import { displayPath, printError } from "./terminal.ts";

/** Each command is loaded only when it runs, so none pays for another's start-up. */
async function run(argv: string[]): Promise<ExitStatus | undefined> {
  const command = parseCommand(argv);
  switch (command.name) {
    case "help":
      process.stdout.write(HELP);
      return ExitStatus.clean;
    case "version":
      process.stdout.write(`${VERSION}\n`);
      return ExitStatus.clean;
    case "init":
      return (await import("./init-command.ts")).runInit();
    case "explain":
      return (await import("./explain-command.ts")).runExplain(command);
    case "explain-loop":
      return (await import("./explain-loop.ts")).runExplainLoop(command);
    case "lsp":
      (await import("../lsp/server.ts")).startServer();
      return undefined;
    case "lint":
      return (await import("./lint-command.ts")).runLint(command);
  }
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave early.
  if (error.code === "EPIPE") return;
  printError(`the report cannot be written: ${describeError(error)}`);
  process.exit(ExitStatus.failure);
});
process.stderr.on("error", () => {
  // There is nowhere left to say so, and the exit status still tells the outcome.
});

run(process.argv.slice(2)).then(
  (status) => {
    process.exitCode = status;
  },
  (error: unknown) => {
    printError(
      error instanceof FileError
        ? `${displayPath(error.path)}: ${error.reason}`
        : describeError(error),
    );
    if (error instanceof UsageError) process.stderr.write('Run "loopless --help" for usage.\n');
    process.exitCode = ExitStatus.failure;
  },
);
