// expect: any
// why: the index of a filtered list is used on the unfiltered one
export function subject(stores) {
  const open = stores.filter((store) => store.open);
  let choice;
  let least = Infinity;
  open.forEach((store, i) => {
    if (store.km < least) {
      least = store.km;
      choice = stores[i];
    }
  });
  return choice;
}

export const ordinary = () => [[[{ open: false, km: 1 }, { open: true, km: 9 }, { open: true, km: 4 }]]];

export const edge = () => [[[]]];
