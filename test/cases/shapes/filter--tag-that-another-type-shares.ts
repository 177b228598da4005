// expect: filter-map
// why: only the unrelated Upload lists "image" beside another tag, so the filter still narrows
export type Upload = { type: "image" | "video" };
type Block = { type: "image"; url: string } | { type: "text"; body: string };
export function subject(blocks: Block[]) {
  const images: { type: "image"; url: string }[][] = [];
  for (const block of blocks) {
    if (block.type === "image") images.push([block]);
  }
  return images;
}
export const ordinary = () => [[[{ type: "image", url: "a" }, { type: "text", body: "b" }]]];
export const edge = () => [[[]]];
