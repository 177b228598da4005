// expect: chunk-by
// why: a count and a digit must be joined, not added
export function subject(digits: number[]) {
if (!digits.length) return "";
let said = "";
let count = 1;
for (let i = 1; i < digits.length; i++) {
if (digits[i] === digits[i - 1]) count++;
else {
said += count;
said += digits[i - 1];
count = 1;
}
}
said += count;
said += digits[digits.length - 1];
return said;
}
export const ordinary = (): Parameters<typeof subject>[] => [[[1, 1, 2, 3, 3, 3, 1]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[7]], [[NaN, NaN, 1]], [[0, -0, 1, -0, 0]]];
