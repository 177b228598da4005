/** Each gains at least 3% on the corpus; docs/performance.md has the figures. */
export const WORKER_FLAGS = [
  // Syntax trees die young.
  "--min-semi-space-size=16",
  "--no-allocation-site-pretenuring",

  // Little outlives a file, so a full collection is cheap, and frequent ones keep memory level.
  "--heap-growing-percent=60",

  // The engine is wide and polymorphic: inlining it costs more than a run gains back.
  "--no-turbo-inlining",
  // Optimise only what is hot for long. Later versions of V8 reject this flag.
  ...(process.versions.v8.startsWith("11.3.") ? ["--interrupt-budget=400000"] : []),
];
