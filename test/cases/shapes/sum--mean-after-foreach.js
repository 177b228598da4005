// expect: sum
// why: a forEach total is divided afterwards
export function subject(reviews) {
  if (reviews.length === 0) return null;
  let stars = 0;
  reviews.forEach((review) => {
    stars += Number(review.rating);
  });
  return stars / reviews.length;
}
export const ordinary = () => [
  [[{ rating: "4" }, { rating: 5 }]],
];
export const edge = () => [
  [[]],
  [[{}]],
];
