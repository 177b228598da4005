// expect: max-by
// why: a literal list of candidates is scored by splitting
export function subject(header) {
  let delimiter = ",", most = 0;
  for (const candidate of [",", ";", "\t", "|"]) {
    const fields = header.split(candidate).length;
    if (fields > most) {
      most = fields;
      delimiter = candidate;
    }
  }
  return delimiter;
}

export const ordinary = () => [["a;b;c,d"], ["a|b"]];

export const edge = () => [[""], ["a;b|c"]];
