// expect: filter
// why: forEach skips with a bare return and the survivors are stored in new state
interface Toast { id: number; until: number }
export function subject(state: { toasts: Toast[] }, now: number) {
  const alive: Toast[] = [];
  state.toasts.forEach((toast) => {
    // expired toasts fade out elsewhere
    if (toast.until <= now) return;
    alive.push(toast);
  });
  return { ...state, toasts: alive };
}

export const ordinary = () => [[{ toasts: [{ id: 1, until: 3 }, { id: 2, until: 9 }] }, 5]];

export const edge = () => [[{ toasts: [] }, 1], [{ toasts: [{ id: 1, until: NaN }] }, 1]];
