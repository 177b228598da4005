// expect: any
// why: the winning branch returns the key, so the holder changes kind
export function subject(files) {
  return files.reduce((big, file) => (file.size > big.size ? file.size : big));
}

export const ordinary = () => [[[{ size: 1 }, { size: 5 }, { size: 9 }]]];

export const edge = () => [[[]]];
