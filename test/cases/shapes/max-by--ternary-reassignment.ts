// expect: max-by
// why: the winner is reassigned on every step by a conditional expression
interface Variant { url: string; bitrate: number }
export function subject(manifest: { variants: Variant[] }): string {
  if (manifest.variants.length === 0) throw new Error("empty manifest");
  let best = manifest.variants[0];
  for (const variant of manifest.variants.slice(1)) {
    best = variant.bitrate > best.bitrate ? variant : best;
  }
  return best.url;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [{ variants: [{ url: "sd", bitrate: 800 }, { url: "uhd", bitrate: 9000 }, { url: "hd", bitrate: 3000 }] }],
];
export const edge = (): Parameters<typeof subject>[] => [
  [{ variants: [] }],
  [{ variants: [{ url: "a", bitrate: 1 }, { url: "b", bitrate: 1 }] }],
];
