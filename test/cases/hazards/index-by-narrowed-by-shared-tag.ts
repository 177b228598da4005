// expect: any
// why: two tags share one member of the union, so TypeScript infers no predicate from the test
type Asset = { type: "image" | "video"; id: string; src: string } | { type: "link"; id: string; src: string };
type Media = Extract<Asset, { type: "image" | "video" }>;
export function subject(assets: ReturnType<() => Asset[]>): Map<string, Media> {
  const media = new Map<string, Media>();
  for (const asset of assets) {
    if (asset.src && (asset.type === "image" || asset.type === "video")) media.set(asset.id, asset);
  }
  return media;
}
export const ordinary = () => [[[{ type: "image", id: "a", src: "x" }, { type: "link", id: "b", src: "y" }]]];
export const edge = () => [[[]]];
