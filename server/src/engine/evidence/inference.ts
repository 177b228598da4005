import type { Node } from "../syntax/ast.ts";
import { SourceFile } from "../syntax/source-file.ts";
import type { Term } from "../terms/term.ts";
import type { Type } from "../terms/type.ts";

/** How the parts of the inference call back into the whole. */
export interface Inference {
  file: SourceFile;
  ofTerm(term: Term): Type;
  ofNode(node: Node): Type;
}
