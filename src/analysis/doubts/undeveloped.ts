import { coneOf, type Cone } from '../../model/graph';
import { byName } from '../../model/model';
import type { Model, TreeEvent } from '../../model/types';
import { EventCircuit } from '../smt/circuit';
import { listCutSets } from '../smt/cutSets';
import { withSession } from '../smt/session';
import type { Z3 } from '../smt/z3';
import { witnessIn } from './trial';
import type { Finding } from './types';

/** Past this many cut sets, the doubt names every undeveloped event under the goal. */
const MOST_SETS = 200;

/** A doubt that names the events of the safe goal's minimal cut sets of undeveloped events alone. */
export function undevelopedSets(z3: Z3, part: Model, cone: Cone, undeveloped: readonly string[]): Finding[] {
  const { top } = cone;
  const events = [...part.events.values()].map((event): TreeEvent =>
    event.kind === 'basic' ? { kind: 'house', name: event.name, state: false } : event,
  );
  const model: Model = { ...part, events: byName(events), commonCauses: new Map() };
  const sets: string[][] = [];
  const { complete } = listCutSets(z3, model, top, { limit: MOST_SETS }, (more) => sets.push(...more));
  const [smallest] = sets;
  if (!smallest) return [];
  const circuit = new EventCircuit(model, coneOf(model, top));
  withSession(z3, circuit, (session) =>
    session.find({ equations: circuit.equations, goal: circuit.numberOf(top) }, [
      session.exactly(smallest.map((name) => circuit.numberOf(name))),
    ]),
  );
  return [
    {
      kind: 'undeveloped',
      events: complete ? [...new Set(sets.flat())] : undeveloped,
      goals: [top],
      witness: witnessIn(circuit, top, undeveloped),
    },
  ];
}
