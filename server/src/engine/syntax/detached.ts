/** Functions that run away from their file, where none of its imports or helpers exists. */
import {
  isFunction,
  isWrapper,
  keyName,
  unwrap,
  type Call,
  type Node,
  type NodeOf,
} from "./ast.ts";
import { functionBehind } from "./effects.ts";
import { initialValue } from "./scopes.ts";
import type { SourceFile } from "./source-file.ts";

/** `text`: sent elsewhere as its source. `hoisted`: runs before the imports. `gpu`: compiled to a shader. */
export type Detachment = "text" | "hoisted" | "gpu";

const anyOf = (...names: string[]): RegExp =>
  new RegExp(`(^|\\.)(${names.join("|").replaceAll(" ", "|")})$`);

/** By the callee, as `page.evaluate`. */
const TAKERS: [Detachment, RegExp][] = [
  ["gpu", anyOf("createKernel createKernelMap combineKernels gpu\\.addFunction")],
  ["hoisted", anyOf("(jest|vi|vitest|rs|rstest)\\.(mock|hoisted|unstable_mockModule)")],
  [
    "text",
    anyOf(
      // Browser automation and extensions
      "evaluate(Handle|All|Async|OnNewDocument|InPage|JavaScript)? \\$\\$?eval addInitScript",
      "waitForFunction execute(Async)?(Script)? executeJavaScript addPreloadScript ClientFunction",
      "t\\.eval cy\\.origin (browser|driver)\\.addCommandScript scripting\\.\\w+",
      // Workers
      "\\w*[pP]ool\\.exec greenlet workerize useWorker useWebWorker(Fn)? createWorker(Fn)?",
      "(create)?[iI]nlineWorker serialize(Javascript|Function)? toString\\.call String Blob",
      // Reanimated and its kin, whose Babel plugin makes worklets of these callbacks
      "useAnimated(Style|Props|Reaction|ScrollHandler|GestureHandler) useDerivedValue",
      "use(Skia)?FrameProcessor useFrameCallback useWorkletCallback with(Timing|Spring|Decay|Repeat)",
      "(run|schedule)On(UI(Async|Sync)?|Runtime) executeOnUIRuntimeSync Gesture\\..*\\.on[A-Z]\\w+",
      // Databases
      "mapReduce \\$where Code db\\.eval",
    ),
  ],
];

const MONGO_OPERATOR = /^\$(function|accumulator|where|reduce)$/;
const PROLOGUES = new Map<string, Detachment>([
  ["worklet", "text"],
  ["use gpu", "gpu"],
  ["kernel", "gpu"],
]);

/** How the code at this node is cut off from its file, if it is. */
export function detachmentAt(file: SourceFile, node: Node): Detachment | undefined {
  const known = file.once(detachments);
  const found = file.ancestors(node).map((owner) => {
    if (!isFunction(owner) && !/^(Program|Class(Declaration|Expression))$/.test(owner.type))
      return undefined;
    if (!known.has(owner)) known.set(owner, byPrologue(owner) ?? new Trail(file).from(owner));
    return known.get(owner);
  });
  return found.includes("gpu") ? "gpu" : found.find(Boolean);
}

const detachments = (): Map<Node, Detachment | undefined> => new Map();

function byPrologue(owner: Node): Detachment | undefined {
  const block = isFunction(owner) ? owner.body : owner;
  if (block?.type !== "BlockStatement" && block?.type !== "Program") return undefined;
  for (const statement of block.body) {
    if (statement.type !== "ExpressionStatement" || !statement.directive) break;
    if (PROLOGUES.has(statement.directive)) return PROLOGUES.get(statement.directive);
  }
  return undefined;
}

/** Bounds the work on a function whose name is used all over a file. */
const MOST_STEPS = 400;

/** Follows a function through variables, fields and parameters, to wherever it is used. */
class Trail {
  private readonly seen = new Set<Node>();

  constructor(private readonly file: SourceFile) {}

  /** @param isHeld The value is a list or a record that holds the function. */
  from(value: Node, isHeld = false): Detachment | undefined {
    const { file, seen } = this;
    const parent = file.parent(value);
    if (!parent || seen.has(value) || seen.size > MOST_STEPS) return undefined;
    seen.add(value);
    if (value.type === "FunctionDeclaration" || value.type === "ClassDeclaration")
      return this.fromVariable(value.id, isHeld);
    if (isWrapper(parent)) return this.from(parent, isHeld);
    switch (parent.type) {
      case "TemplateLiteral":
        // A tag, as in styled components, gets the function itself.
        return isHeld || file.parent(parent)?.type === "TaggedTemplateExpression"
          ? undefined
          : "text";
      case "BinaryExpression":
        return parent.operator === "+" && !isHeld ? "text" : undefined;
      case "MemberExpression": {
        const name = parent.object === value ? keyName(parent) : undefined;
        if (!isHeld) return name === "toString" ? "text" : undefined;
        return /^(join|map)$/.test(name ?? "") && isSpeltOut(file, parent) ? "text" : undefined;
      }
      case "ConditionalExpression":
      case "LogicalExpression":
        return this.from(parent, isHeld);
      case "ArrayExpression":
        return this.from(parent, true);
      case "VariableDeclarator":
        return parent.init === value ? this.fromVariable(parent.id, isHeld) : undefined;
      case "AssignmentExpression":
        if (parent.right !== value) return undefined;
        if (parent.left.type !== "MemberExpression") return this.fromVariable(parent.left, isHeld);
        return this.fromField(parent.left, isHeld) ?? this.fromVariable(parent.left.object, true);
      case "Property":
        return this.fromField(parent, isHeld) ?? this.from(file.parent(parent)!, true);
      case "MethodDefinition":
      case "PropertyDefinition":
        return this.fromField(parent, isHeld);
      case "CallExpression":
      case "NewExpression":
        return parent.callee === value
          ? this.calledWhileHoisted(parent)
          : this.fromArgument(parent as Call, value, isHeld);
      default:
        return undefined;
    }
  }

  private first(uses: Node[], isHeld: boolean): Detachment | undefined {
    for (const use of uses) {
      const found = this.from(use, isHeld);
      if (found) return found;
    }
    return undefined;
  }

  private fromVariable(id: Node | null | undefined, isHeld: boolean): Detachment | undefined {
    const binding = this.file.scopes.resolve(id);
    const reads = binding ? this.file.scopes.references(binding).filter(({ reads }) => reads) : [];
    return this.first(
      reads.map(({ node }) => node),
      isHeld,
    );
  }

  private fromField(field: Node, isHeld: boolean): Detachment | undefined {
    const { file } = this;
    const name = keyName(field) ?? "";
    if (MONGO_OPERATOR.test(name)) return "text";
    const isAccessor = "kind" in field && /^[gs]et$/.test(field.kind);
    if (!name || isHeld || isAccessor) return undefined;
    const owner = ownerOf(file, field);
    // `${stats.count}` is most likely a number, whatever a method `count` is elsewhere.
    const mayBeIt = (use: NodeOf<"MemberExpression">): boolean => {
      const call = file.parent(use)!;
      const isPassed = call.type === "CallExpression" && pathOf(call.callee) !== "String";
      return isPassed || use.object.type === "ThisExpression" || pathOf(use.object) === owner;
    };
    return this.first(file.scopes.fieldsNamed(name).filter(mayBeIt), false);
  }

  private fromArgument(call: Call, value: Node, isHeld: boolean): Detachment | undefined {
    const { file } = this;
    const callee = pathOf(call.callee);
    const taker = TAKERS.find(([, pattern]) => pattern.test(callee));
    if (taker) return taker[0];
    if (/(^|\.)(useCallback|freeze)$/.test(callee)) return this.from(call, isHeld);
    const own = functionBehind(file, call.callee);
    return this.fromVariable(own?.params[call.arguments.indexOf(value as never)], isHeld);
  }

  /** What a mock's factory calls runs as early as the factory. */
  private calledWhileHoisted(call: Node): Detachment | undefined {
    const caller = this.file.enclosingFunction(call);
    const holder = caller && this.file.parent(caller);
    const isFactory =
      holder?.type === "CallExpression" && TAKERS[1]![1].test(pathOf(holder.callee));
    return isFactory ? "hoisted" : undefined;
  }
}

/** `["(", work, ")()"].join("")`, or `[work, help].map(String)`. */
function isSpeltOut(file: SourceFile, method: NodeOf<"MemberExpression">): boolean {
  const binding = file.scopes.resolve(method.object);
  const list = (binding && initialValue(binding)) ?? method.object;
  return (
    list.type === "ArrayExpression" &&
    /\.join\(|String\b/.test(file.text.slice(method.object.end, file.parent(method)!.end))
  );
}

/** The name of the object or class that has this field. */
function ownerOf(file: SourceFile, field: Node): string | undefined {
  if (field.type === "MemberExpression") return pathOf(field.object);
  const holder = file.parent(file.parent(field)!);
  return holder && "id" in holder && holder.id ? pathOf(holder.id) : undefined;
}

/** The names in a callee, such as `page.locator.evaluate`. */
function pathOf(callee: Node): string {
  const names: string[] = [];
  for (let node = unwrap(callee); ;) {
    if (node.type === "Identifier") return [node.name, ...names].join(".");
    if (node.type === "CallExpression") node = unwrap(node.callee);
    else if (node.type === "MemberExpression") {
      names.unshift(keyName(node) ?? "");
      node = unwrap(node.object);
    } else return names.join(".");
  }
}
