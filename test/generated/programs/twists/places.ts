import type { Choose } from "../chooser.ts";
import { block, type Setting } from "../parts.ts";
import type { Steps } from "./steps.ts";

/** Where the variables of a loop live, and so who can see them half done. */
export interface Place extends Setting {
  seeds: string[];
  around(loop: string[]): string[];
}

type State = Record<string, string>;

export const localPlace = (state: State): Place => ({
  seeds: Object.entries(state).map(([name, seed]) => `let ${name} = ${seed};`),
  around: (loop) => loop,
});

export function chooseOuterPlace(choose: Choose, state: State): Place {
  const names = Object.keys(state);
  if (names.length === 0) return localPlace(state);
  const all = `[${names.join(", ")}]`;
  const variables = `let ${names.join(", ")};`;
  const reader = `function state() { return ${all}; }`;
  const assigned = {
    seeds: names.map((name) => `${name} = ${state[name]};`),
    around: (loop: string[]) => loop,
  };
  return choose<Place>(
    { ...assigned, declarations: [variables, `export ${reader}`], outerState: "state()" },
    { ...assigned, declarations: [`export ${variables}`], outerState: all, isStateExported: true },
    { ...assigned, enclosed: [variables, reader], outerState: "state()" },
    {
      ...localPlace(state),
      around: (loop) => [...block("try", loop, "} catch {"), `  return ["caught", ${all}];`, "}"],
    },
  );
}

/** A callee that looks at the loop's variables on the way: `noted`, or `score` if they are exported. */
export const notingSteps = (choose: Choose, value: string): Steps =>
  choose<Steps>(
    {},
    { key: `score(${value})` },
    { payload: `[score(${value})]` },
    { isNoting: true, key: "key", guarded: [`const key = noted(${value});`] },
    { isNoting: true, key: `noted(${value})` },
    { isNoting: true, payload: `[noted(${value})]` },
  );

export const noterOf = (state: State): Setting => ({
  declarations: ["export const notes = [];"],
  effects: "notes",
  setUp: block("function noted(value)", [
    `notes.push(JSON.stringify([${Object.keys(state).join(", ")}]));`,
    "return value;",
  ]),
});
