// expect: min-by
// why: keys of a constant table are cast and the nearest name is kept
const SIZES = { sm: 640, md: 768, lg: 1024 } as const;
type Size = keyof typeof SIZES;
export function subject(width: number): Size {
  let closest: Size = "sm";
  let smallest = Infinity;
  for (const size of Object.keys(SIZES) as Size[]) {
    const diff = Math.abs(SIZES[size] - width);
    if (diff < smallest) {
      smallest = diff;
      closest = size;
    }
  }
  return closest;
}

export const ordinary = () => [[800], [2000]];

export const edge = () => [[704], [NaN]];
