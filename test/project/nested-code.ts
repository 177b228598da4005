const around =
  (open: string, core: string, close = "") =>
  (depth: number): string =>
    open.repeat(depth) + core + close.repeat(depth);
const after =
  (start: string, nest: (depth: number) => string) =>
  (depth: number): string =>
    `${start}${nest(depth)};`;

/** Valid TSX statements, each nested to any depth in one way. */
export const NESTED: Record<string, (depth: number) => string> = {
  arrays: after("x = ", around("[", "", "]")),
  objects: after("x = ", around("{a:", "1", "}")),
  parentheses: after("x = ", around("(", "1", ")")),
  calls: after("x = ", around("f(", "1", ")")),
  templates: after("x = ", around("`${", "1", "}`")),
  negations: after("x = ", around("!", "y")),
  keywords: after("x = ", around("typeof ", "y")),
  arrows: after("x = ", around("a=>", "a")),
  conditionals: after("x = ", around("a?b:", "c")),
  assignments: after("", around("x=", "1")),
  members: after("x = ", around("", "a", ".b")),
  methods: after("x = ", around("", "a", ".b()")),
  sums: after("x = ", around("", "a", "+a")),
  elements: after("x = ", around("<a>", "", "</a>")),
  patterns: after("let ", (depth) => `${around("[", "p", "]")(depth)} = x`),
  generics: after("let t: ", around("A<", "B", ">")),
  blocks: around("{", "", "}"),
  functions: around("function f(){", "", "}"),
  classes: around("class A{m(){", "", "}}"),
  "else-ifs": around("if(a){}else ", "{}"),
  loops: around("for(const a of b)", "f(a);"),
};

/** Short lines keep it from being taken for minified code. */
export function withNesting(code: string, kind: string, depth: number): string {
  const nested = NESTED[kind]!(depth);
  return `${code}${nested}${"\n".repeat(nested.length / 100)}\n`;
}
