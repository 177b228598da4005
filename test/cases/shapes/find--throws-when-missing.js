// expect: find
// why: a method returns the match, and throws after the loop
class Registry {
  constructor(loaders) {
    this.loaders = loaders;
  }
  resolve(file) {
    for (const loader of this.loaders) {
      if (file.endsWith(loader.extension)) return loader;
    }
    throw new Error(`no loader for ${file}`);
  }
}
export function subject(loaders, file) {
  return new Registry(loaders).resolve(file);
}
export const ordinary = () => [
  [[{ extension: ".css" }, { extension: ".svg" }], "logo.svg"],
];
export const edge = () => [
  [[], "a"],
  [[{ extension: ".css" }], "a.png"],
];
