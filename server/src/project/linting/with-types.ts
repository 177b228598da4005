import type { Options, Types } from "../../engine/types.ts";
import type { Project } from "../project.ts";
import { isTypeScript } from "../surroundings/tsconfig.ts";
import type { TypeChecker } from "../types/checker.ts";
import type { FileResult } from "./results.ts";

export type Typed<T> = { outcome: T } & Pick<FileResult, "awaitsTypes" | "typesProblem">;

export const isCheckedByCompiler = ({ filename, surroundings }: Options): boolean =>
  isTypeScript(filename) || !!surroundings.isChecked;

/** Does some work on a file: without the compiler if it asks nothing of it, or if the compiler fails. */
export function withTypes<T>(
  project: Project,
  options: Options,
  checker: TypeChecker | undefined,
  work: (options: Options) => T,
): Typed<T> {
  const { filename } = options;
  if (!project.hasTypes(filename)) return { outcome: work(options) };
  const isChecked = isCheckedByCompiler(options);
  if (checker) {
    const { result, problem } = checker.withTypes(project, filename, isChecked, (types) =>
      work({ ...options, types }),
    );
    return problem ? { outcome: work(options), typesProblem: problem } : { outcome: result! };
  }
  let hasAsked = false;
  const types: Types = {
    oracleFor: () => void (hasAsked = true),
    errorAddedBy: () => void (hasAsked ||= isChecked),
  };
  const outcome = work({ ...options, types });
  return hasAsked ? { outcome, awaitsTypes: true } : { outcome };
}
