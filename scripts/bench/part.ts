export interface Bench {
  /** A copy of the corpus. */
  corpus: string;
  /** One run of everything, to check that the benchmark works. */
  isQuick: boolean;
}

export interface Line {
  label: string;
  figure: string;
  target?: { text: string; isMet: boolean };
}

export type Part = (bench: Bench) => Promise<Line[]>;
export type Format = (value: number) => string;

export const count: Format = (value) => Math.round(value).toLocaleString("en");
export const milliseconds: Format = (value) =>
  `${value < 100 ? value.toFixed(1) : count(value)} ms`;
export const megabytes: Format = (bytes) => `${count(bytes / 1e6)} MB`;
export const ratio: Format = (value) => `${Number(value.toFixed(2))}x`;

export function plain(label: string, value: number, format: Format): Line {
  return { label, figure: format(value) };
}

export function atMost(limit: number, label: string, value: number, format: Format): Line {
  const target = { text: `at most ${format(limit)}`, isMet: value <= limit };
  return { ...plain(label, value, format), target };
}
