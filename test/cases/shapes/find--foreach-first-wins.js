// expect: find
// why: forEach keeps the first match by testing that nothing was found yet
export function subject(tracks, language) {
  let chosen = null;
  tracks.forEach((track) => {
    if (!chosen && track.language === language) chosen = track;
  });
  return chosen;
}

export const ordinary = () => [[[{ id: 1, language: "de" }, { id: 2, language: "fr" }], "fr"], [[{ id: 1, language: "de" }], "it"]];

export const edge = () => [[[], "de"], [[{ id: 1, language: "de" }, { id: 2, language: "de" }], "de"]];
