// expect: sum
// why: the reduce callback returns a compound assignment
export const subject = (clips) => clips.filter((clip) => !clip.muted).reduce((seconds, clip) => (seconds += clip.end - clip.start), 0);

export const ordinary = () => [[[{ muted: false, start: 1, end: 4 }, { muted: true, start: 0, end: 9 }, { muted: false, start: 2, end: 3 }]]];

export const edge = () => [[[]], [[{}]]];
