import { MessageType, ShowMessageNotification, type Connection } from "vscode-languageserver";
import type { Fault } from "../../engine/types.ts";
import { describeError, FileError } from "../../project/files/errors.ts";
import { LineIndex } from "../../project/files/positions.ts";

/** Tells the user what went wrong: in a message if they can mend it, otherwise in the log. */
export class Reporter {
  readonly #shown = new Set<string>();

  constructor(private readonly connection: Connection) {}

  failure(subject: string, error: unknown): void {
    if (error instanceof FileError) this.#showOnce(error.message, MessageType.Error);
    else this.log(subject, `cannot be analysed: ${describeError(error)}`);
  }

  faults(subject: string, text: string, faults: readonly Fault[]): void {
    let lines: LineIndex | undefined;
    for (const { rule, offset, message } of faults) {
      const { line } = (lines ??= new LineIndex(text)).positionAt(offset);
      this.log(`${subject}:${line}`, `the rule ${rule} failed: ${message}`);
    }
  }

  ruleFailure(subject: string, rule: string, error: unknown): void {
    this.log(subject, `the rule ${rule} failed: ${describeError(error)}`);
  }

  log(subject: string, cause: string): void {
    this.connection.console.warn(`${subject}: ${cause}`);
  }

  warnOnce(message: string): void {
    this.#showOnce(message, MessageType.Warning);
  }

  /** A broken configuration fails again on every keystroke. */
  #showOnce(message: string, type: MessageType): void {
    if (this.#shown.has(message)) return;
    this.#shown.add(message);
    this.connection.console[type === MessageType.Error ? "error" : "warn"](message);
    void this.connection.sendNotification(ShowMessageNotification.type, {
      type,
      message: `Loopless: ${withoutLinks(message)}`,
    });
  }
}

/** VS Code turns `[label](target)` in a message into a link, even to a command. */
function withoutLinks(message: string): string {
  return message.replaceAll("](", "] (");
}
