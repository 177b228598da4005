// expect: partition
// why: the test picks slot 0 or 1 of a tuple accumulator
export function subject(args: string[]) {
  const [flags, paths] = args.reduce<[string[], string[]]>(
    (halves, arg) => {
      halves[arg.startsWith("-") ? 0 : 1].push(arg);
      return halves;
    },
    [[], []],
  );
  return { flags, paths };
}

export const ordinary = () => [[["-v", "src", "--fix"]]];

export const edge = () => [[[]]];
