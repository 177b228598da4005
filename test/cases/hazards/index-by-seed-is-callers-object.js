// expect: any
// why: the reduce writes into an object that the caller holds
export function subject(cache, users) {
  return users.reduce((byId, user) => {
    byId[user.id] = user;
    return byId;
  }, cache);
}

export const ordinary = () => [[{ z: { id: "z" } }, [{ id: "a" }]]];

export const edge = () => [[{}, []]];
