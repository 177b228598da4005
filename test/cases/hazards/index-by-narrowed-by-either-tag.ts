// expect: any
// why: the element is narrowed by one of two tags, beside another test
type Asset = { type: "image"; id: string; src: string } | { type: "video"; id: string; src: string } | { type: "link"; id: string; src: string };
type Media = Exclude<Asset, { type: "link" }>;
export function subject(assets: ReturnType<() => Asset[]>): Map<string, Media> {
  const media = new Map<string, Media>();
  for (const asset of assets) {
    if (asset.src && (asset.type === "image" || asset.type === "video")) media.set(asset.id, asset);
  }
  return media;
}
export const ordinary = () => [[[{ type: "image", id: "a", src: "x" }, { type: "link", id: "b", src: "y" }]]];
export const edge = () => [[[]]];
