// expect: chunk-by
// why: a new session starts when the gap to the last event is too long
export function subject(events, idleMs) {
  return events.reduce((sessions, event) => {
    const session = sessions[sessions.length - 1];
    if (!session || event.at - session[session.length - 1].at > idleMs) {
      sessions.push([event]);
    } else {
      session.push(event);
    }
    return sessions;
  }, []);
}
export const ordinary = () => [
  [[{ at: 0 }, { at: 4 }, { at: 8 }, { at: 50 }], 5],
];
export const edge = () => [
  [[], 5],
  [[{ at: 1 }, {}], 5],
];
