import { expandModel } from '../../model/expand';
import { isLatent } from '../../model/model';
import type { Model } from '../../model/types';
import { Meter } from './budget';
import { GraphCompiler } from './circuit/compile';
import { growTruncatedForest } from './construction/truncatedForest';
import { ZbddCutSets } from './sets/family';
import { minimalSets } from './sets/minimal';
import type { Budget, UnnoticedSets } from './types';

/** With latent faults taken as certain and evident ones as even, this keeps the sets with one evident fault at most. */
const ONE_EVIDENT = { cutOff: 0.4 };

/** What the check asks about latent faults. Nothing where the goal's cone has none. */
export function unnoticedSets(model: Model, top: string, budget: Budget = {}): UnnoticedSets | undefined {
  const compiler = new GraphCompiler();
  const { reached, consistent } = compiler.goal(model, top);
  const { circuit, faults } = compiler;
  const { events } = expandModel(model);
  const latent = new Set(faults.filter((fault) => isLatent(events.get(fault))));
  if (latent.size === 0) return undefined;
  const valuation = (fault: string): number => (latent.has(fault) ? 1 : 0.5);

  circuit.roots = [reached, consistent];
  const meter = new Meter(budget, 'building');
  const { modules } = growTruncatedForest(circuit, faults, ONE_EVIDENT, valuation, meter);
  const last = modules.at(-1)!;
  const asked = { ...last, roots: [last.roots[0]!, last.roots[1]! ^ 1] };
  const { zbdd, roots, names } = minimalSets({ faults, modules: modules.with(-1, asked) }, meter);
  const [critical, stateless] = roots.map((root) =>
    new ZbddCutSets(zbdd.snapshot([root]), names, valuation, budget).truncate(ONE_EVIDENT),
  ) as [ZbddCutSets, ZbddCutSets];
  return { critical, stateless, latentFaults: critical.faults.filter((fault) => latent.has(fault)) };
}
