/** The whole of `cli.cjs` and `worker.cjs`: each starts the `-main.cjs` bundle beside it. */
import { runBundle } from "./code-cache.ts";

runBundle(import.meta.filename.replace(/\.cjs$/, "-main.cjs"));
