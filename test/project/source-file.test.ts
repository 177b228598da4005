import assert from "node:assert/strict";
import fs from "node:fs";
import { describe, it } from "mocha";
import { readSource, writeSource } from "../../server/src/project/files/source-file.ts";
import { TemporaryFolder } from "../support/temporary-folder.ts";

const ENCODERS: Record<string, (text: string) => Buffer> = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a BOM": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "Latin-1": (text) => Buffer.from(text, "latin1"),
};

function open(content: string | Buffer = "old") {
  const folder = new TemporaryFolder({ "src/a.js": content });
  return { folder, file: folder.path("src/a.js"), source: readSource(folder.path("src/a.js")) };
}

describe("reading and writing a source file", () => {
  for (const [name, encode] of Object.entries(ENCODERS)) {
    it(`keeps ${name}`, () => {
      const { file, source } = open(encode("// café\r\nold"));
      assert.equal(source.text, "// café\r\nold");
      writeSource(source, "// café\r\nnew");
      assert.deepEqual(fs.readFileSync(file), encode("// café\r\nnew"));
    });
  }

  it("keeps every byte of an encoding that it does not know", () => {
    const bytes = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
    const { file, source } = open(bytes);
    writeSource(source, `${source.text}!`);
    assert.deepEqual(fs.readFileSync(file), Buffer.concat([bytes, Buffer.from("!")]));
  });

  it("refuses text that the encoding cannot hold", () => {
    const { file, source } = open(Buffer.of(0xe9));
    assert.throws(() => writeSource(source, "é→"), /a\.js: was not fixed: .*encoding lacks/);
    assert.deepEqual(fs.readFileSync(file), Buffer.of(0xe9));
  });

  it("refuses truncated UTF-16", () => {
    assert.throws(() => open(Buffer.of(0xff, 0xfe, 0x61)), /a\.js: cannot be read: .*UTF-16/);
  });

  it("keeps the mode and leaves no other file", () => {
    const { folder, file, source } = open();
    fs.chmodSync(file, 0o764);
    const { mode } = fs.statSync(file);
    writeSource(source, "new");
    assert.equal(fs.statSync(file).mode, mode);
    assert.deepEqual(fs.readdirSync(folder.path("src")), ["a.js"]);
  });

  it("writes through a symlink", () => {
    const { folder } = open();
    folder.link("link.js", "src/a.js");
    writeSource(readSource(folder.path("link.js")), "new");
    assert.ok(fs.lstatSync(folder.path("link.js")).isSymbolicLink());
    assert.equal(folder.read("src/a.js"), "new");
  });

  it("does not overwrite a file that changed after it was read", () => {
    const { folder, source } = open();
    folder.write({ "src/a.js": "our" });
    assert.throws(() => writeSource(source, "new"), /changed after it was read/);
    assert.equal(folder.read("src/a.js"), "our");
    assert.deepEqual(fs.readdirSync(folder.path("src")), ["a.js"]);
  });

  it("does not replace a read-only file", () => {
    const { folder, file, source } = open();
    fs.chmodSync(file, 0o444);
    assert.throws(() => writeSource(source, "new"), /read-only/);
    assert.equal(folder.read("src/a.js"), "old");
  });
});
