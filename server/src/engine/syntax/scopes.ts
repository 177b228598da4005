import type { Range } from "../types.ts";
import {
  contains,
  isFunction,
  isWrapper,
  patternTargets,
  walk,
  type Identifier,
  type Node,
  type NodeOf,
} from "./ast.ts";
import { firstEndingAfter } from "./ranges.ts";
import { WordFinder } from "./words.ts";

export interface Binding {
  name: string;
  kind: "const" | "let" | "var" | "parameter" | "function" | "import" | "other";
  scope: Node;
  /** The name where it is first declared. */
  id: Node;
  /** The declarator, function, class or import specifier that declares it. */
  declaration: Node;
}

export interface Reference extends Range {
  node: Identifier;
  reads: boolean;
  writes: boolean;
  /** It is the name in a declaration. With no initialiser it neither reads nor writes. */
  declares: boolean;
}

/** The initialiser of a variable that is declared by its name alone. */
export function initialValue({ declaration, id }: Binding): Node | undefined {
  return declaration.type === "VariableDeclarator" && declaration.id === id
    ? (declaration.init ?? undefined)
    : undefined;
}

interface Nodes {
  text: string;
  program: Node;
  parent(node: Node): Node | undefined;
  nodeAt(offset: number, from: Node): Node;
}

/** Name resolution on demand: a scope is read when a name inside it is first looked up. */
export class Scopes {
  private readonly declared = new Map<Node, Map<string, Binding>>();
  private readonly resolved = new Map<Node, Binding | null>();
  private readonly reassigned = new Map<Binding, boolean>();
  private readonly referenced = new Map<Binding, Reference[]>();

  private readonly words: WordFinder;

  constructor(private readonly file: Nodes) {
    this.words = new WordFinder(file.text);
  }

  lookUp(name: string, from: Node): Binding | undefined {
    for (let scope: Node | undefined = from; scope; scope = this.file.parent(scope)) {
      const binding = this.bindingsOf(scope)?.get(name);
      if (binding) return binding;
    }
    return undefined;
  }

  topLevel(): Binding[] {
    return [...this.bindingsOf(this.file.program)!.values()];
  }

  /** The variable that a node names, if it is a name and is declared in this file. */
  resolve(node: Node | null | undefined): Binding | undefined {
    if (node?.type !== "Identifier" && node?.type !== "JSXIdentifier") return undefined;
    let binding = this.resolved.get(node);
    if (binding === undefined)
      this.resolved.set(node, (binding = this.lookUp(node.name, node) ?? null));
    return binding ?? undefined;
  }

  isGlobal(node: Node, name: string): boolean {
    return node.type === "Identifier" && node.name === name && !this.resolve(node);
  }

  references(binding: Binding): Reference[] {
    let found = this.referenced.get(binding);
    if (!found) {
      found = this.variablesNamed(binding.name, binding.scope)
        .filter((node) => this.resolve(node) === binding)
        .map((node) => this.describe(node));
      this.referenced.set(binding, found);
    }
    return found;
  }

  referencesIn(binding: Binding, range: Range): Reference[] {
    const all = this.references(binding);
    const overlapping = all.slice(
      firstEndingAfter(all, range.start),
      firstEndingAfter(all, range.end) + 1,
    );
    return overlapping.filter((reference) => contains(range, reference));
  }

  /** The initialiser of a plain variable that is never assigned again. */
  constantValue(binding: Binding): Node | undefined {
    const value = initialValue(binding);
    return value && !this.isReassigned(binding) ? value : undefined;
  }

  isReassigned(binding: Binding): boolean {
    if (binding.kind === "const" || binding.kind === "import") return false;
    let known = this.reassigned.get(binding);
    if (known === undefined) {
      known = this.references(binding).some(({ node, writes }) => writes && node !== binding.id);
      this.reassigned.set(binding, known);
    }
    return known;
  }

  /** Every use or declaration of a variable with this name under `root`, whatever it resolves to. */
  variablesNamed(name: string, root: Node): Identifier[] {
    const found: Identifier[] = [];
    this.file.parent(root);
    for (const offset of this.words.offsetsOf(
      name,
      root === this.file.program ? undefined : root,
    )) {
      const node = this.file.nodeAt(offset, root);
      if (this.isVariable(node) && node.name === name) found.push(node);
    }
    return found;
  }

  /** Every `a.name` in the file. */
  fieldsNamed(name: string): NodeOf<"MemberExpression">[] {
    return this.words.offsetsOf(name).flatMap((offset) => {
      const node = this.file.nodeAt(offset, this.file.program);
      const parent = this.file.parent(node);
      return parent?.type === "MemberExpression" && parent.property === node ? parent : [];
    });
  }

  /** Every method, field and property in the file that has this name. */
  holdersOfKey(name: string): Node[] {
    return this.words.offsetsOf(name).flatMap((offset) => {
      const node = this.file.nodeAt(offset, this.file.program);
      const parent = this.file.parent(node);
      return parent && "key" in parent && parent.key === node ? parent : [];
    });
  }

  /** False for names of properties, labels, types and HTML tags. */
  isVariable(node: Node): node is Identifier {
    if (node.type !== "Identifier" && node.type !== "JSXIdentifier") return false;
    const parent = this.file.parent(node);
    if (!parent) return false;
    if (node.type === "JSXIdentifier") {
      if (parent.type === "JSXMemberExpression") return parent.object === node;
      return /^JSX(Opening|Closing)Element$/.test(parent.type) && !/^[a-z]/.test(node.name);
    }
    if (parent.type === "MemberExpression") return parent.object === node || parent.computed;
    if (parent.type === "ImportSpecifier") return parent.local === node;
    if (parent.type === "TSQualifiedName") return parent.left === node;
    if ("key" in parent && parent.key === node && "computed" in parent) {
      return parent.computed || ("value" in parent && parent.value === node);
    }
    if ("label" in parent && parent.label === node) return false;
    return parent.type !== "MetaProperty" && parent.type !== "TSTypeReference";
  }

  private describe(node: Identifier): Reference {
    const use = (reads: boolean, writes: boolean, declares = false): Reference => {
      return { node, start: node.start, end: node.end, reads, writes, declares };
    };
    let target: Node = node;
    let parent = this.file.parent(target)!;
    while (isWrapper(parent) || this.isPatternAround(parent, target)) {
      target = parent;
      parent = this.file.parent(target)!;
    }
    switch (parent.type) {
      case "AssignmentExpression":
        return parent.left === target ? use(parent.operator !== "=", true) : use(true, false);
      case "UpdateExpression":
        return use(true, true);
      case "ForOfStatement":
      case "ForInStatement":
        return parent.left === target ? use(false, true) : use(true, false);
      case "VariableDeclarator": {
        if (parent.id !== target) return use(true, false);
        const holder = this.file.parent(this.file.parent(parent)!)!;
        return use(false, parent.init !== null || /^For(Of|In)/.test(holder.type), true);
      }
      default: {
        const isSignature = isFunction(parent) && parent.body !== target;
        const declares = isSignature || this.resolve(node)?.id === node;
        return use(!declares, declares, declares);
      }
    }
  }

  private isPatternAround(parent: Node, child: Node): boolean {
    switch (parent.type) {
      case "ArrayPattern":
      case "ObjectPattern":
      case "RestElement":
        return true;
      case "AssignmentPattern":
        return parent.left === child;
      case "Property":
        return parent.value === child && this.file.parent(parent)?.type === "ObjectPattern";
      default:
        return false;
    }
  }

  private bindingsOf(scope: Node): Map<string, Binding> | undefined {
    if (!SCOPES.has(scope.type)) return undefined;
    let bindings = this.declared.get(scope);
    if (!bindings) this.declared.set(scope, (bindings = declarationsOf(scope)));
    return bindings;
  }
}

const SCOPES = new Set([
  "Program",
  "BlockStatement",
  "StaticBlock",
  "TSModuleBlock",
  "SwitchStatement",
  "ForStatement",
  "ForInStatement",
  "ForOfStatement",
  "CatchClause",
  "ClassExpression",
  "FunctionDeclaration",
  "FunctionExpression",
  "ArrowFunctionExpression",
]);

function declarationsOf(scope: Node): Map<string, Binding> {
  const bindings = new Map<string, Binding>();
  const add = (pattern: Node | null, kind: Binding["kind"], declaration: Node): void => {
    for (const id of patternTargets(pattern)) {
      if (id.type !== "Identifier" || bindings.has(id.name)) continue;
      bindings.set(id.name, { name: id.name, kind, scope, id, declaration });
    }
  };
  const addVariables = ({ kind, declarations }: NodeOf<"VariableDeclaration">): void => {
    const known = kind === "let" || kind === "var" ? kind : "const";
    for (const declarator of declarations) add(declarator.id, known, declarator);
  };
  const addLexical = (node: Node | null): void => {
    if (!node) return;
    if (node.type === "ExportNamedDeclaration" || node.type === "ExportDefaultDeclaration") {
      addLexical(node.declaration);
    } else if (node.type === "VariableDeclaration") {
      if (node.kind !== "var") addVariables(node);
    } else if (node.type === "ImportDeclaration") {
      for (const specifier of node.specifiers) add(specifier.local, "import", specifier);
    } else if (node.type === "FunctionDeclaration") {
      add(node.id, "function", node);
    } else if (/^(Class|TSEnum|TSModule|TSImportEquals)Declaration$/.test(node.type)) {
      add((node as { id: Node | null }).id, "other", node);
    }
  };
  const addHoisted = (root: Node): void =>
    walk(root, (node) => {
      if (node.type === "VariableDeclaration" && node.kind === "var") addVariables(node);
      return node === root || HOLDS_STATEMENTS.test(node.type);
    });

  if (isFunction(scope)) {
    for (const parameter of scope.params) add(parameter, "parameter", scope);
    if (scope.body?.type === "BlockStatement") addHoisted(scope.body);
    if (scope.type === "FunctionExpression") add(scope.id, "function", scope);
    return bindings;
  }
  switch (scope.type) {
    case "Program":
    case "StaticBlock":
    case "TSModuleBlock":
      scope.body.forEach(addLexical);
      addHoisted(scope);
      break;
    case "BlockStatement":
      scope.body.forEach(addLexical);
      break;
    case "SwitchStatement":
      for (const branch of scope.cases) branch.consequent.forEach(addLexical);
      break;
    case "ForStatement":
      addLexical(scope.init);
      break;
    case "ForInStatement":
    case "ForOfStatement":
      addLexical(scope.left);
      break;
    case "CatchClause":
      add(scope.param, "other", scope);
      break;
    case "ClassExpression":
      add(scope.id, "other", scope);
  }
  return bindings;
}

const HOLDS_STATEMENTS =
  /^(?!Expression|Return|Throw)\w+Statement$|^(SwitchCase|CatchClause|ExportNamedDeclaration)$/;
