// expect: max-by
// why: reduce keeps the holder on >= with a local key function
const area = ({ width, height }) => width * height;
export const subject = (faces) => (faces.length ? faces.reduce((main, face) => (area(main) >= area(face) ? main : face)) : null);

export const ordinary = () => [[[{ width: 2, height: 3 }, { width: 5, height: 4 }, { width: 1, height: 9 }]]];

export const edge = () => [[[]], [[{ width: 2, height: 3 }, { width: 3, height: 2 }]], [[{ width: 2, height: 3 }, {}]]];
