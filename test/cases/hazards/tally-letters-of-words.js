// expect: not tally
// why: the inner lists are text, which flat does not open
export function subject(words) { const counts = {}; for (const word of words) { for (const ch of word) { counts[ch] = (counts[ch] || 0) + 1; } } return counts; }
export const ordinary = () => [[["ab"]]];
export const edge = () => [];
