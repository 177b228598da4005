import type { MessagePort } from "node:worker_threads";

export interface LinkSetup {
  compiler: string;
  args: string[];
  port: MessagePort;
  /** Set to 1 once an answer has been posted. */
  answered: Int32Array;
}

/** `null` ends the compiler. */
export type Question = { method: string; payload: string } | null;

export type Answer = { result: string } | { failure: string };
