/** The types of a partition's two lists, where its test tells the members of a union apart. */
import { decline } from "../../decline.ts";
import { isState, type Chain } from "../../idioms/plan.ts";
import type { State } from "../../loops/state.ts";
import { annotationOf, type Node } from "../../syntax/ast.ts";
import type { Trial } from "../trial.ts";

/**
 * A cast to the types that the two lists were declared with. Whether a function would give these
 * by itself depends on its release and the compiler's.
 */
export function castForHalves({ file, subject }: Trial, { results }: Chain): string {
  const { node, accumulator } = subject.loop!;
  const declaredType = ({ variable: { binding }, field, seed }: State): string | undefined => {
    const given = !binding && node.type === "CallExpression" ? node.typeArguments : undefined;
    const whole = given?.params[0] ?? annotationOf(binding?.id ?? accumulator);
    const type = whole && field !== undefined ? typeOfField(whole, field) : whole;
    return type ? file.textOf(type) : seed?.casts?.at(-1)?.match(/^ as (.+)/)?.[1];
  };
  const types = results.flatMap(({ to }) => (isState(to) && declaredType(to)) || []);
  return file.isTypeScript && new Set(types).size === 2
    ? ` as [${types.join(", ")}]`
    : decline("the elements' narrowed type would be lost");
}

function typeOfField(record: Node, field: string): Node | undefined {
  if (record.type === "TSTupleType") {
    const type = record.elementTypes[Number(field)];
    return type?.type === "TSArrayType" ? type : undefined;
  }
  const members = record.type === "TSTypeLiteral" ? record.members : [];
  const declared = members.find(
    (one) =>
      one.type === "TSPropertySignature" && one.key.type === "Identifier" && one.key.name === field,
  );
  return declared?.type === "TSPropertySignature"
    ? declared.typeAnnotation?.typeAnnotation
    : undefined;
}
