import assert from "node:assert/strict";
import { after, describe, it } from "mocha";
import { commands, Range } from "vscode";
import {
  discardEditors,
  findingsIn,
  firstFinding,
  open,
  quickFixes,
  remove,
  until,
  write,
} from "./editor.ts";

const CLUB = "export interface Club { members: { joined: number }[] }\n";
const NO_LIST =
  "export interface Club { members: { length: number; [at: number]: { joined: number } } }\n";
const GAPS = `import type { Club } from "./club";
export function gaps(club: Club) {
  const days: number[] = [];
  for (let i = 1; i < club.members.length; i++) {
    days.push(club.members[i].joined - club.members[i - 1].joined);
  }
  return days;
}
`;

describe("a type from another file", () => {
  after(async () => {
    await discardEditors();
    await remove("typed");
  });

  it("makes a fix safe, and is followed while it is unsaved", async () => {
    await write("typed/club.ts", CLUB);
    const uri = await write("typed/gaps.ts", GAPS);
    await open("typed/gaps.ts");
    const titles = (await quickFixes(uri, await firstFinding(uri))).map(({ title }) => title);
    assert.ok(
      titles.some((title) => /^Use \w+, adding a helper$/.test(title)),
      titles.join(),
    );

    await commands.executeCommand("workbench.action.keepEditor");
    const club = await open("typed/club.ts");
    assert.ok(await club.edit((edit) => edit.replace(new Range(0, 0, 1, 0), NO_LIST)));
    await until("the finding to go", () => findingsIn(uri).length === 0);
  });
});
