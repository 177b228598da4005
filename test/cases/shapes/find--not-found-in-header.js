// expect: find
// why: the loop condition stops once the result is set
export function subject(accounts, login) {
  let account = null;
  for (let i = 0; i < accounts.length && !account; i++) {
    if (accounts[i].login === login) account = accounts[i];
  }
  return account;
}
export const ordinary = () => [
  [[{ login: "a" }, { login: "b" }], "b"],
  [[{ login: "a" }], "z"],
];
export const edge = () => [
  [[], "a"],
  [[{ login: "a", n: 1 }, { login: "a", n: 2 }], "a"],
];
