// expect: index-by
// why: a Redux reducer normalises a list by spreading
export function subject(state, action) {
  return {
    ...state,
    loading: false,
    byId: action.payload.reduce((byId, todo) => ({ ...byId, [todo.id]: todo }), {}),
  };
}
export const ordinary = () => [
  [{ loading: true }, { payload: [{ id: "a" }, { id: "b" }] }],
];
export const edge = () => [
  [{}, { payload: [] }],
  [{}, { payload: [{ id: "a", n: 1 }, { id: "a", n: 2 }] }],
  [{}, { payload: [{ id: "__proto__" }] }],
];
