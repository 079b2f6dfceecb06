// Resolve, as docs/measures.md defines it.
import { goalsOf } from '../../../model/graph';
import { conflictsOf } from '../../../model/measures/found';
import { blockersOf } from '../../../model/problems';
import type { Model } from '../../../model/types';
import { counted } from '../../../model/words';
import type { Z3 } from '../../smt/z3';
import type { Case } from './cases';
import { Field } from './field';
import { Judge } from './judge';
import { Ranking, type Edge } from './ranking';
import { RankingSearch, TOO_MANY_RANKED, type Trial } from './search';
import { SEARCH_SECONDS, type FinishedResolution, type Pair, type Resolution } from './types';

export interface ResolveOptions {
  /** After so long, the search ends with the best that it has. */
  readonly seconds?: number | undefined;
  /** Hears of the model as it stands, and then of each better remedy. */
  readonly onUpdate?: (soFar: Resolution) => void;
}

function pairsOf(cases: readonly Case[]): Pair[] {
  return cases.flatMap(({ goal, faults }) => faults.map((fault) => ({ goal, fault })));
}

function conflictTest(model: Model): (edge: Edge) => boolean {
  const places = new Map(model.measures?.map(({ name }, at) => [name, at]));
  const rivals = model.measures?.map(() => new Set<number>()) ?? [];
  for (const { measures } of conflictsOf(model)) {
    const members = measures.map(({ name }) => places.get(name)!);
    for (const member of members) for (const other of members) rivals[member]!.add(other);
  }
  return ([winner, loser]) => rivals[winner]!.has(loser);
}

/** The model's conflicts must have been found. */
export function resolve(
  z3: Z3,
  model: Model,
  { seconds = SEARCH_SECONDS, onUpdate }: ResolveOptions = {},
): FinishedResolution {
  const end = performance.now() + 1000 * seconds;
  const { measures = [] } = model;
  const blocked = goalsOf(model).filter((goal) => blockersOf(model, goal).length > 0);
  const field = new Field(
    model,
    goalsOf(model).filter((goal) => !blocked.includes(goal)),
  );
  const present = Ranking.of(model);
  // A cycle of priorities is a problem, which blocks every goal that its measures bear on.
  const rankable = [...measures.keys()].filter((at) => !present.outranks(at, at));
  const setting = { z3, present, inConflict: conflictTest(model), hasTime: () => performance.now() < end };

  return z3.withSolver({ logic: 'QF_FD' }, (solver) => {
    const judge = new Judge(solver, field, present);
    const search = new RankingSearch(judge, rankable, setting);
    const before = pairsOf(search.first.violated);
    const described = ({ edges, violated }: Trial, mendedBy?: (edge: Edge) => Case[]): Resolution => ({
      before,
      after: pairsOf(violated),
      priorities: edges
        .toSorted((a, b) => a[0] - b[0] || a[1] - b[1])
        .map((edge) => ({
          winner: measures[edge[0]]!.name,
          loser: measures[edge[1]]!.name,
          mends: pairsOf(mendedBy?.(edge) ?? []),
        })),
      fewestViolations: false,
      fewestPriorities: false,
      blocked,
    });
    onUpdate?.(described(search.first));
    const { best, fewestViolations, cutShort } = search.run((better) => onUpdate?.(described(better)));

    const mended = search.first.violated.filter((it) => !best.violated.includes(it));
    const mendedBy = (edge: Edge): Case[] =>
      judge.violatedAmong(mended, present.with(best.edges.filter((other) => other !== edge)));
    const excused = new Map(field.cones.map(({ top }) => [top, new Set<string | null>()]));
    for (const { goal, fault } of pairsOf([...judge.anyway, ...judge.stateless]))
      excused.get(goal)!.add(fault);
    const reasons = {
      time: `The search reached its limit of ${counted(seconds, 'second')}.`,
      work: 'A proof would take Z3 too long.',
      size: TOO_MANY_RANKED,
    };
    return {
      ...described(best, mendedBy),
      fewestViolations: fewestViolations && blocked.length === 0,
      fewestPriorities: !cutShort && blocked.length === 0,
      ...(cutShort && { cutShort: reasons[cutShort] }),
      excused,
    };
  });
}
