/** What every front end says about the type checker. */
export const goingOnWithoutTypes = (problem: string): string =>
  `going on without types, as ${problem}`;

export const wouldAdd = (typeError: string): string =>
  `the rewrite would add the error ${typeError}`;
