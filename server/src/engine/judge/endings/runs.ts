/** Endings that cut the elements into pieces of one size, or into runs. */
import * as hazard from "../hazards.ts";
import { decline } from "../../decline.ts";
import { EACH_RUN, PREVIOUS, type EndingOf, type Pieces } from "../../idioms/endings.ts";
import type { Chain } from "../../idioms/plan.ts";
import { testsOfStages } from "../../loops/pipeline.ts";
import { firstListOf } from "../../loops/sources/source.ts";
import { isStable } from "../../loops/stability.ts";
import { holds } from "../../syntax/ast.ts";
import { changesIn, isReplaced } from "../../syntax/places.ts";
import { literal, method, replaceTerm, term, type Term } from "../../terms/term.ts";
import { isKind, isPresent } from "../../terms/type.ts";
import { callbackOf } from "../chain/callback.ts";
import { judgeSize, slicesOf } from "../chain/sources.ts";
import { Stream } from "../chain/stream.ts";
import { hasCalls } from "../chain/temporaries.ts";
import { requirePlainLists } from "../delivery/declared-types.ts";
import { word, type Replacement } from "../recipe.ts";
import { Trial, type Layout } from "../trial.ts";

export function pieces(trial: Trial, chain: Chain, ending: EndingOf<"pieces">): Layout {
  const { size, value, isSliced, isText, action } = ending;
  requirePlainLists(trial, chain);
  if (isText && isSliced)
    return trial.answer(chain, piecesOfText(trial, firstListOf(chain.source), size));
  if (isSliced) return trial.answer(chain, slicesOf(trial, firstListOf(chain.source), size, true));
  const stream = new Stream(trial, chain, { each: [value], passesIndex: true });
  if (action && stream.isLazy) decline("the iterator would be drained first");
  const spelling = trial.choose("chunk");
  judgeSize(trial, size);
  const code = trial.apply(spelling, stream.map(value).into(spelling), size);
  if (isText) return trial.answer(chain, joined(trial, code, value));
  return action ? loopOverPieces(trial, chain, ending, code) : trial.answer(chain, code);
}

function piecesOfText(trial: Trial, text: Term, size: Term): Term {
  hazard.mayNotBeText(trial, text);
  judgeSize(trial, size);
  return trial.apply(trial.choose("chunkString"), text, size);
}

function joined(trial: Trial, pieces: Term, element: Term): Term {
  if (!isKind(trial.typeOf(element), "string")) decline("what is joined may not be text");
  const piece = word({ words: ["piece", "part"] });
  return method(pieces, "map", term("lambda", "", [piece, method(piece, "join", literal(""))]));
}

/** What was done with each full buffer, and again with the rest, is done once for each piece. */
function loopOverPieces(
  trial: Trial,
  { stages }: Chain,
  { action, value, size }: Pieces,
  code: Term,
): Layout {
  const { file, subject, plan } = trial;
  const { buffer, statements } = action!;
  const { binding, initialiser } = buffer.variable;
  const changes = changesIn(file, statements);

  // All the filling now comes first, so a flush must not stop it or change what it reads.
  const isIntertwined =
    [value, size, ...testsOfStages(stages)].some(
      (term) => hasCalls(file, term) || !isStable(file, term, changes),
    ) ||
    statements.some((statement) =>
      holds(statement, "BreakStatement", "ContinueStatement", "ReturnStatement"),
    );
  if (isIntertwined) decline("filling and flushing cannot be separated");
  if (
    isReplaced({ root: binding!, keys: [] }, changes) ||
    initialiser!.node.type !== "VariableDeclarator"
  )
    decline("the buffer is replaced");
  if (stages.length > 0 || value.op !== "input") hazard.readAhead(trial);
  const replacement: Replacement = {
    kind: "statements",
    node: subject.loop!.statement!,
    following: plan.aftermath!.following,
    statements: [{ kind: "for-of", name: buffer.name, value: code, body: statements }],
  };
  return { replacement, removed: [initialiser!.node] };
}

export function runs(trial: Trial, chain: Chain, ending: EndingOf<"runs">): Layout {
  const { key, belongs, section, unlikelyKey, endsAtUndefined, isOddWhenEmpty } = ending;
  const { selfEqualKey, reservedKey } = ending;
  const { term: element, target } = chain.source.inputs[0]!;
  if (section?.record.op !== "array") requirePlainLists(trial, chain);
  const stream = new Stream(trial, chain, { each: [], chosen: [element] });
  const spelling = trial.choose(key ? "chunkBy" : "chunkWhile");
  const items = [
    { term: PREVIOUS, name: { words: ["previous", "last"] } },
    { term: element, name: stream.elementName, target },
  ];
  const callback = key
    ? stream.callback(key)
    : callbackOf(trial, { element: { layout: "parameters", items } }, belongs);
  trial.revisits = true;
  if (isOddWhenEmpty) hazard.runOfNothing(trial, chain);
  if (unlikelyKey) hazard.firstKeyIsSeed(trial, key, unlikelyKey);
  if (endsAtUndefined) hazard.lastKeyIsUndefined(trial, key);
  if (selfEqualKey) hazard.keyMayBeNaN(trial, selfEqualKey);
  if (reservedKey && !isPresent(trial.typeOf(reservedKey))) hazard.missingKey(trial, reservedKey);
  const code = trial.apply(spelling, stream.into(spelling), callback);
  if (!section) return trial.answer(chain, code);
  const run = word({ words: [...(section.field ? [section.field] : []), "run", "group"] });
  return trial.answer(
    chain,
    method(code, "map", term("lambda", "", [run, replaceTerm(section.record, EACH_RUN, run)])),
  );
}
