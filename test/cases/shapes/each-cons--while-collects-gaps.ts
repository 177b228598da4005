// expect: each-cons
// why: a while with a counter keeps the free time between bookings
interface Booking { start: number; end: number }
export function subject(bookings: readonly Booking[]): Booking[] {
  const free: Booking[] = [];
  let i = 1;
  while (i < bookings.length) {
    const earlier = bookings[i - 1], later = bookings[i];
    if (later.start > earlier.end) free.push({ start: earlier.end, end: later.start });
    i++;
  }
  return free;
}

export const ordinary = () => [[[{ start: 1, end: 2 }, { start: 4, end: 6 }, { start: 6, end: 7 }]]];

export const edge = () => [[[]]];
