import { mayBeSetOrMap } from "../../evidence/hints.ts";
import { inquiryIn } from "../../evidence/inquiry.ts";
import { isIdiomatic } from "../../loops/sources/source.ts";
import { SourceFile } from "../../syntax/source-file.ts";
import { asCopy, asMethod, asStatic } from "../../terms/match.ts";
import { type Term } from "../../terms/term.ts";
import { Trial } from "../trial.ts";
import type { Written } from "../written.ts";
import { blemish, isIntricate, type Blemish } from "./clarity.ts";

/** What spoils a rewrite only because a type is not known. */
export function blemishesOfDoubt(trial: Trial, written: Written[]): Blemish[] {
  const { file, court } = trial;
  // The compiler may yet remove the doubt.
  if (court.options.types && !inquiryIn(file).oracle) return [];
  const isDoubtful = (list: Term): boolean =>
    trial.typeOf((!list.node && asMethod(list, "values")?.receiver) || list).kind === "unknown";
  const isCopy = (term: Term): boolean => {
    const list = term.node
      ? undefined
      : (asStatic(term, "Array", "from")?.args[0] ?? asCopy(term)?.list);
    return (
      !!list &&
      !!(list.node ?? list.args[0]?.args[0]?.node) &&
      !asMethod(list, "keys", "entries") &&
      !(list.node && asMethod(list, "values")) &&
      isDoubtful(list) &&
      !mayBeSetOrMap(file, list)
    );
  };
  const isAddedValues = (term: Term): boolean => !term.node && !!asMethod(term, "values");
  const isAny = ({ casts, node }: Term): boolean =>
    casts?.at(-1) === " as any[]" && (!node || file.wrapped(node) === node);
  const { source, ending } = trial.plan.chains[0]!;
  const isDefensive = source.access !== "spread" && written.some(({ term }) => isCopy(term));
  const hidesPlainMap = ending.kind === "list" && written.some(({ term }) => isAddedValues(term));
  const anys = written.filter(({ term }) => isAny(term));
  const canAfford = isIntricate(trial.plan) || isIdiomatic(source);
  // Code without types has no better form, and these loops are worth replacing even so.
  if (canAfford && anys.some(({ term }) => isBareParameter(file, term))) return [];
  return [
    ...blemish(
      isDefensive,
      hidesPlainMap || (!!file.project.embedding && !canAfford) ? 2 : 1,
      "it copies a list of unknown type",
    ),
    ...blemish(anys.length > 0, canAfford ? 1 : 2, "it casts to any[]"),
  ];
}

/** A callback's parameter is another matter: it lacks a type only where a package is not installed. */
const isBareParameter = (file: SourceFile, { binding }: Term): boolean =>
  binding?.kind === "parameter" &&
  /^(FunctionDeclaration|VariableDeclarator|MethodDefinition)$/.test(
    (binding.scope.type === "FunctionDeclaration" ? binding.scope : file.parent(binding.scope)!)
      .type,
  );
