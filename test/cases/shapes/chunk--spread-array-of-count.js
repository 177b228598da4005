// expect: chunk
// why: a spread Array of the page count is mapped to slices
export function subject(logos, perSlide) {
  const slides = [...Array(Math.ceil(logos.length / perSlide))].map((_, n) => logos.slice(n * perSlide, (n + 1) * perSlide));
  return slides.map((slide) => slide.join(" "));
}

export const ordinary = () => [[["a", "b", "c", "d", "e"], 2], [["a", "b"], 2]];

export const edge = () => [[[], 2], [["a"], 0]];
