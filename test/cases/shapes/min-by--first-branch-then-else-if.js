// expect: min-by
// why: the unset case and the improvement are separate branches
export function subject(tickets) {
  let oldest;
  tickets.forEach((ticket) => {
    if (!oldest) {
      oldest = ticket;
    } else if (ticket.openedAt < oldest.openedAt) {
      oldest = ticket;
    }
  });
  return oldest;
}

export const ordinary = () => [[[{ openedAt: 5 }, { openedAt: 2 }, { openedAt: 8 }]]];

export const edge = () => [[[]], [[{}, { openedAt: 2 }]]];
