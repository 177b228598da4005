// expect: chunk-by
// why: a remembered letter decides when a labelled section opens
export function subject(names: string[]) {
  const sections: { letter: string; names: string[] }[] = [];
  let lastLetter: string | null = null;
  names.forEach((name) => {
    const letter = name.charAt(0).toUpperCase();
    if (letter !== lastLetter) {
      sections.push({ letter, names: [] });
      lastLetter = letter;
    }
    sections[sections.length - 1].names.push(name);
  });
  return sections;
}

export const ordinary = () => [[["ada", "Al", "bo", "amy"]]];

export const edge = () => [[[]], [["", ""]]];
