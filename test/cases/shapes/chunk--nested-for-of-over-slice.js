// expect: chunk
// why: the slice is the source of an inner loop and a commit follows each
export async function subject(docs) {
  const journal = [];
  for (let i = 0; i < docs.length; i += 2) {
    // one transaction for each batch
    const writes = [];
    for (const doc of docs.slice(i, i + 2)) {
      if (doc.stale) journal.push(`drop ${doc.id}`);
      writes.push(doc.id);
    }
    journal.push(await Promise.resolve(writes.join()));
  }
  return journal;
}

export const ordinary = () => [[[{ id: 1, stale: true }, { id: 2, stale: false }, { id: 3, stale: true }]]];

export const edge = () => [[[]]];
