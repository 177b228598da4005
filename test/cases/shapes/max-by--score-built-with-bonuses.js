// expect: max-by
// why: the score is a let that several ifs adjust before the comparison
export function subject(voices, lang) {
  let best = null;
  let bestScore = -Infinity;
  for (const voice of voices) {
    let score = voice.quality;
    if (voice.lang === lang) score += 10;
    if (voice.remote) score -= 2;
    if (score > bestScore) {
      bestScore = score;
      best = voice;
    }
  }
  return best;
}
export const ordinary = () => [
  [[{ lang: "de", quality: 5, remote: false }, { lang: "en", quality: 3, remote: true }, { lang: "en", quality: 2, remote: false }], "en"],
];
export const edge = () => [
  [[], "en"],
  [[{ lang: "a", quality: 1 }, { lang: "b", quality: 1 }], "en"],
  [[{ lang: "en" }], "en"],
];
