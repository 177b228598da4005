/** One look at one loop, with the compiler's help or without, and whether that help could matter. */
import { decline } from "../decline.ts";
import type { Binding } from "../syntax/scopes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import type { Type } from "../terms/type.ts";
import type { TypeOracle } from "../types.ts";

export class Inquiry {
  /** Something that only the compiler knows was asked for. */
  hasAsked = false;
  /** A rewrite was declined for want of an answer. */
  hasDeclined = false;
  /** They depend on the oracle, so they last no longer. */
  readonly bindingTypes = new Map<Binding, Type>();

  constructor(readonly oracle?: TypeOracle) {}
}

const holder = (): { current: Inquiry } => ({ current: new Inquiry() });

export const inquiryIn = (file: SourceFile): Inquiry => file.once(holder).current;

export function beginInquiry(file: SourceFile, oracle?: TypeOracle): Inquiry {
  return (file.once(holder).current = new Inquiry(oracle));
}

export function askCompiler(file: SourceFile): TypeOracle | undefined {
  const inquiry = inquiryIn(file);
  inquiry.hasAsked = true;
  return inquiry.oracle;
}

export function declineWithoutTypes(file: SourceFile, reason: string): never {
  inquiryIn(file).hasDeclined = true;
  return decline(reason);
}
