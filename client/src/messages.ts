import { commands, window } from "vscode";

const STATUS_MESSAGE_MS = 5000;

/** For news that needs no answer. */
export function showBriefly(message: string): void {
  window.setStatusBarMessage(message, STATUS_MESSAGE_MS);
}

/** Runs the command if its button was pressed. VS Code shows all of a message only if it has a button. */
export async function runIfChosen(choice: Thenable<unknown>, command: string): Promise<void> {
  if (await choice) await commands.executeCommand(command);
}
