// expect: zip
// why: for-of over entries uses the index only for the partner
export function subject(uploads, urls) {
  const lines = [];
  for (const [i, upload] of uploads.entries()) {
    const url = urls[i];
    if (upload.image) lines.push(`![${upload.name}](${url})`);
    else lines.push(`[${upload.name}](${url})`);
  }
  return lines;
}

export const ordinary = () => [[[{ name: "a", image: true }, { name: "b", image: false }], ["/1", "/2"]]];

export const edge = () => [[[], []], [[{ name: "a" }], []]];
