// expect: any
// why: a failed batch moves the offset back
export async function subject(ids) {
  const sent = [];
  let retried = false;
  for (let i = 0; i < ids.length; i += 2) {
    const batch = ids.slice(i, i + 2);
    sent.push(await batch.join());
    if (!retried) {
      retried = true;
      i -= 2;
    }
  }
  return sent;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[]],
];
