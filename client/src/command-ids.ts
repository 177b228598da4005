// The commands that work while the server is down. The server's own are in its protocol.ts.
export const RESTART = "loopless.restart";
export const SHOW_OUTPUT = "loopless.showOutput";
