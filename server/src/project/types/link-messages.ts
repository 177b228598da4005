import type { MessagePort } from "node:worker_threads";

export interface LinkSetup {
  compiler: string;
  args: string[];
  port: MessagePort;
  /** Set to 1 once an answer has been posted. */
  answered: Int32Array;
}

/** A JSON-RPC request. `null` ends the compiler. */
export type Question = string | null;

export type Answer = { response: string } | { failure: string };
