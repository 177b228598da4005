import { transformSync } from "esbuild";
import { parse } from "../../server/src/project/parsing/parser.ts";

interface Node {
  type?: string;
  start: number;
  end: number;
  optional?: boolean;
  name?: string;
  expression?: Node;
}
type Span = [start: number, end: number];

const ONLY_TYPES = /^TS(TypeAnnotation|TypeParameter(Declaration|Instantiation)|DeclareFunction)$/;
const CASTS = /^TS(As|NonNull)Expression$/;

/** False when it meets syntax that cannot simply be cut out. */
function collectTypes(text: string, node: Node, spans: Span[]): boolean {
  const { type = "", start, end } = node;
  if (type.startsWith("TS")) {
    if (ONLY_TYPES.test(type)) return spans.push([start, end]) > 0;
    // At the end of a line, a cast may be what keeps the next line apart.
    if (!CASTS.test(type) || text[end] === "\n") return false;
    const closers = /^[\s)]*/.exec(text.slice(node.expression!.end, end))![0];
    spans.push([node.expression!.end + closers.length, end]);
    return collectTypes(text, node.expression!, spans);
  }
  if (type === "Identifier" && node.optional) {
    spans.push([start + node.name!.length, start + node.name!.length + 1]);
  }
  for (const name in node) {
    const child: unknown = node[name as keyof Node];
    if (typeof child === "object" && child && !collectTypes(text, child as Node, spans))
      return false;
  }
  return true;
}

/** Each call of esbuild is a trip to another process, so it gets only the unusual cases. */
export function stripTypes(text: string): string {
  const { program, errors } = parse(text, { lang: "ts", sourceType: "module" });
  const spans: Span[] = [];
  if (errors.length > 0 || !collectTypes(text, program as Node, spans)) {
    return transformSync(text, { loader: "ts" }).code;
  }
  let [code, from] = ["", 0];
  for (const [start, end] of spans.sort(([a], [b]) => a - b)) {
    code += text.slice(from, start);
    from = end;
  }
  return code + text.slice(from);
}
