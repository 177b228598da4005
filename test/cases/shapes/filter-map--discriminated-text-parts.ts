// expect: filter-map
// why: a discriminant is tested and the member's own field is pushed
type Part = { type: "text"; text: string } | { type: "image"; src: string };
export function subject(parts: Part[]): string {
  const texts: string[] = [];
  for (const part of parts) {
    if (part.type === "text") texts.push(part.text.trim());
  }
  return texts.join("\n");
}

export const ordinary = () => [[[{ type: "text", text: " a" }, { type: "image", src: "x" }, { type: "text", text: "b" }]]];

export const edge = () => [[[]]];
