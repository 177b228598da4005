import { MessageType, ShowMessageNotification, ShowMessageRequest } from "vscode-languageserver";
import type { Connection } from "vscode-languageserver";
import type { Fault } from "../../engine/types.ts";
import { describeError, FileError, type Place } from "../../project/files/errors.ts";
import { LineIndex } from "../../project/files/positions.ts";
import { OPEN_SETTINGS } from "../protocol.ts";
import { causeFirst } from "./causes.ts";
import type { ClientFeatures } from "./features.ts";
import { uriOf } from "./uris.ts";

interface Button {
  title: string;
  press(): Promise<unknown>;
}

/** Tells the user what went wrong: in a message if they can mend it, otherwise in the log. */
export class Reporter {
  readonly #shown = new Set<string>();

  constructor(
    private readonly connection: Connection,
    private readonly features: ClientFeatures,
    private readonly folders: () => readonly string[],
  ) {}

  failure(subject: string, error: unknown): void {
    if (!(error instanceof FileError))
      return this.log(subject, `cannot be analysed: ${describeError(error)}`);
    const { message, place } = error;
    const button = place && this.features.showsDocuments ? this.#buttonTo(place) : undefined;
    this.#showOnce(message, MessageType.Error, causeFirst(error, this.folders()), button);
  }

  wrongSetting({ message, reason }: FileError): void {
    const press = (): Promise<void> => this.connection.sendNotification(OPEN_SETTINGS);
    const button = this.features.editsConfiguration ? { title: "Open Settings", press } : undefined;
    this.#showOnce(message, MessageType.Error, `${reason} (in the editor's settings)`, button);
  }

  #buttonTo({ file, line, column }: Place): Button {
    const start = { line: line - 1, character: column - 1 };
    const params = { uri: uriOf(file), takeFocus: true, selection: { start, end: start } };
    return { title: "Open File", press: () => this.connection.window.showDocument(params) };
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
  #showOnce(logged: string, type: MessageType, words = logged, button?: Button): void {
    if (this.#shown.has(logged)) return;
    this.#shown.add(logged);
    this.connection.console[type === MessageType.Error ? "error" : "warn"](logged);
    const message = `Loopless: ${withoutLinks(words)}`;
    if (!button)
      return void this.connection.sendNotification(ShowMessageNotification.type, { type, message });
    this.connection
      .sendRequest(ShowMessageRequest.type, { type, message, actions: [{ title: button.title }] })
      .then((choice) => choice && button.press())
      .catch((error: unknown) => this.log(button.title, describeError(error)));
  }
}

/** VS Code turns `[label](target)` in a message into a link, even to a command. */
function withoutLinks(message: string): string {
  return message.replaceAll("](", "] (");
}
