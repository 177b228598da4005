/** Prints 1, by way of a min-by. It is valid JavaScript and strict TypeScript, in any module system. */
export const PROGRAM = `const offers = [{ price: 2 }, { price: 1 }, { price: 3 }];
const cheapest = offers.reduce((a, b) => (a.price < b.price ? a : b));
console.log(cheapest.price);
`;
