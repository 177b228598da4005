// expect: find
// why: a method returns the match and otherwise falls off the end
class Tabs {
  constructor(private tabs: { path: string; pinned: boolean }[]) {}
  byPath(path: string) {
    for (let i = 0, n = this.tabs.length; i < n; i++) {
      const tab = this.tabs[i];
      if (tab.path !== path) continue;
      return tab;
    }
  }
}
export const subject = (tabs: { path: string; pinned: boolean }[], path: string) => new Tabs(tabs).byPath(path);

export const ordinary = () => [[[{ path: "a", pinned: true }, { path: "b", pinned: false }], "b"], [[{ path: "a", pinned: true }], "z"]];

export const edge = () => [[[], "a"]];
