// expect: any
// why: the pieces have to stay Uint8Arrays
export function subject(bytes: Uint8Array): Uint8Array[] {
  return Array.from({ length: Math.ceil(bytes.length / 2) }, (_, i) => bytes.slice(i * 2, i * 2 + 2));
}

export const ordinary = () => [
  [Uint8Array.of(1, 2, 3)],
];

export const edge = () => [
  [new Uint8Array()],
];
