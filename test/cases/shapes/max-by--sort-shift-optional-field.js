// expect: max-by
// why: a filtered copy is sorted descending, shifted and read with optional chaining
export function subject(formats) {
  return formats
    .filter((format) => format.hasAudio)
    .sort((a, b) => b.bitrate - a.bitrate)
    .shift()?.file;
}

export const ordinary = () => [[[{ hasAudio: true, bitrate: 1, file: "a" }, { hasAudio: false, bitrate: 9, file: "b" }, { hasAudio: true, bitrate: 4, file: "c" }]]];

export const edge = () => [[[]], [[{ hasAudio: true, bitrate: 1, file: "a" }, { hasAudio: true, bitrate: 1, file: "b" }]]];
