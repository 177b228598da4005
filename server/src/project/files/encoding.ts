import { isUtf8 } from "node:buffer";

export interface Encoding {
  /** `latin1` stands for any bytes that are not UTF-8: it maps each to one character and back. */
  charset: "utf8" | "utf16le" | "utf16be" | "latin1";
  byteOrderMark: Buffer;
}

export interface DecodedText {
  /** Without the byte order mark, as editors show it. */
  text: string;
  encoding: Encoding;
}

const UTF16: Encoding = { charset: "utf16le", byteOrderMark: Buffer.of(0xff, 0xfe) };
const MARKED_ENCODINGS: readonly Encoding[] = [
  { charset: "utf8", byteOrderMark: Buffer.of(0xef, 0xbb, 0xbf) },
  UTF16,
  { charset: "utf16be", byteOrderMark: Buffer.of(0xfe, 0xff) },
];
const UNMARKED: Encoding = { charset: "utf8", byteOrderMark: Buffer.of() };
/** Read as UTF-8, such a file would seem to hold no loop. */
const WIDE_START = /^(?:..00..00|00..00..|fffe0000|0000feff)$/;

/** `encode` gives back the very same bytes. */
export function decode(bytes: Buffer): DecodedText {
  if (bytes.length >= 4 && WIDE_START.test(bytes.toString("hex", 0, 4))) {
    throw new Error("it is UTF-32, or UTF-16 with no byte order mark; save it as UTF-8");
  }
  const declared =
    MARKED_ENCODINGS.find(({ byteOrderMark }) =>
      byteOrderMark.every((byte, index) => bytes[index] === byte),
    ) ?? UNMARKED;
  const body = bytes.subarray(declared.byteOrderMark.length);
  if (declared.charset === "utf8") {
    const charset = isUtf8(body) ? "utf8" : "latin1";
    return { text: body.toString(charset), encoding: { ...declared, charset } };
  }
  if (body.length % 2 !== 0) throw new Error("it ends in the middle of a UTF-16 character");
  const littleEndian = declared.charset === "utf16le" ? body : Buffer.from(body).swap16();
  return { text: littleEndian.toString("utf16le"), encoding: declared };
}

/** A text that was never bytes. UTF-16 can hold any string, even a lone surrogate. */
export function fromString(text: string): DecodedText & { bytes: Buffer } {
  return { text, encoding: UTF16, bytes: encode(text, UTF16) };
}

export function encode(text: string, { charset, byteOrderMark }: Encoding): Buffer {
  if (charset === "latin1" && /[\u0100-\uffff]/.test(text)) {
    throw new Error("the new text has characters that the file's encoding lacks");
  }
  const body =
    charset === "utf16be" ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, charset);
  return Buffer.concat([byteOrderMark, body]);
}
