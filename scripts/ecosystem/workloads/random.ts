const MODULUS = 2 ** 31 - 1;
const MULTIPLIER = 48_271;

/** Restarts Math.random as a Park-Miller generator, so that every run sees the same numbers. */
export function seedRandom(): void {
  let state = 20_240_229;
  Math.random = () => {
    state = (state * MULTIPLIER) % MODULUS;
    return state / MODULUS;
  };
}

export function randomInteger(limit: number): number {
  return Math.floor(Math.random() * limit);
}

export function times<T>(length: number, make: (index: number) => T): T[] {
  return Array.from({ length }, (_, index) => make(index));
}
