import { InputError } from '../../model/errors';
import { goalsOf, parentsOf } from '../../model/graph';
import { DEFAULT_MISSION_TIME, isFault } from '../../model/model';
import { probabilityAt } from '../../model/probability';
import type { Fault, Gate, Model, Probability, TreeEvent } from '../../model/types';
import { extrasOf, plainConnective, writeExtras } from '../extras';
import { identifiersFor } from '../identifiers';
import { caution, quote, remark, NoticeCollector } from '../notices';
import { refuseAny, refuseLatent, refuseMeasures, refuseUnfinished, TREE, type Carried } from '../omissions';
import type { Notice, Writing } from '../types';
import { EXTRAS_COMMENT } from './statements';
import { isNegation } from './triggers';

export const GALILEO_CARRIES: Carried = {
  model: ['title', 'description', 'revision', 'missionTime', 'events'],
  gate: TREE.gate,
  fault: TREE.fault,
  probability: TREE.probability,
};

const renamed = (names: string): Notice =>
  remark(
    `Names that Galileo cannot hold were replaced, and come back when Faultline opens the file: ${names}.`,
  );
const unquantified = (names: string): Notice =>
  remark(`Written with no probability, which other tools may refuse: ${names}.`);
const evaluated = (names: string): Notice =>
  remark(
    `Other tools get the probability at the present mission time, and only Faultline the event model, for ${names}.`,
  );

/** Storm splits a line at every space, even within quotes, and uses a name as a regular expression. */
function isAllowed(name: string): boolean {
  return !/[\s"“”„;=\\()[\]{}*+?^$|\p{C}]|\/\//u.test(name);
}

/** The settings of an event model that Storm reads. It refuses repair=, and no law has a time of its own. */
function lawOf(probability: Probability): string | undefined {
  if (probability.model === 'fixed' || probability.time !== undefined) return undefined;
  if (probability.model === 'exponential') return `lambda=${probability.rate} dorm=0`;
  if (probability.model === 'weibull' && probability.shift === 0)
    return `rate=${probability.scale} shape=${probability.shape}`;
  return undefined;
}

function refuseLosses(model: Model): void {
  const named = (test: (event: TreeEvent) => boolean): string[] =>
    [...model.events.values()].filter(test).map(({ name }) => name);
  const refuse = (what: string, names: Iterable<string>): void =>
    refuseAny('Galileo', what, names, '.xml or .faultline');
  refuseMeasures(model, 'Galileo');
  refuse(
    'conflicts and their dependent events',
    named(({ kind }) => kind === 'dependent'),
  );
  refuse('common cause groups', model.commonCauses.keys());
  refuse(
    'house events',
    named(({ kind }) => kind === 'house'),
  );
  refuse('NOT, NAND, NOR or XOR gates', named(isNegation));
  refuseLatent(model, 'Galileo');
  refuseUnfinished(model, 'Galileo');
}

/** Static Galileo. Labels, notes, exact names and other event models travel in comments. */
export function writeGalileo(model: Model): Writing {
  refuseLosses(model);
  // With no dependent event left, a dependency changes nothing but which gates are goals.
  const goals = new Set([...goalsOf(model), ...goalsOf({ ...model, dependencies: new Map() })]);
  // Readers drop what stands above the toplevel event.
  const [top, ...otherGoals] = [...goals].filter((goal) => parentsOf(model, goal).length === 0);
  if (top === undefined)
    throw new InputError('Galileo needs a goal as its toplevel event, but the model has no gate.');
  const ids = identifiersFor(model.events.keys(), isAllowed);
  const idOf = (name: string): string => `"${ids.get(name)}"`;
  const collector = new NoticeCollector();
  let hasRates = false;

  const gate = (event: Gate): string => {
    const { type, k } = plainConnective(event, event.inputs.length);
    return ` ${type === 'atleast' ? `${k}of${event.inputs.length}` : type} ${event.inputs.map(idOf).join(' ')}`;
  };
  const fault = ({ name, probability }: Fault): string => {
    if (!probability) {
      collector.add(unquantified, name);
      return '';
    }
    const law = lawOf(probability);
    if (law) {
      hasRates = true;
      return ` ${law}`;
    }
    if (probability.model !== 'fixed') collector.add(evaluated, name);
    return ` prob=${probabilityAt(probability, model.missionTime)}`;
  };

  const { title, description, revision, missionTime } = model;
  const lines = [
    `toplevel ${idOf(top)};`,
    EXTRAS_COMMENT + writeExtras({ title, description, revision, missionTime }),
  ];
  for (const event of model.events.values()) {
    const extras = extrasOf(event, ids.get(event.name)!);
    if (extras.name !== undefined) collector.add(renamed, event.name);
    const probability = isFault(event) ? event.probability : undefined;
    const isEvaluated = probability && probability.model !== 'fixed' && !lawOf(probability);
    const comment = writeExtras({ ...extras, ...(isEvaluated && { probability }) });
    if (comment) lines.push(EXTRAS_COMMENT + comment);
    lines.push(`${idOf(event.name)}${event.kind === 'gate' ? gate(event) : fault(event as Fault)};`);
  }

  const notices = collector.notices();
  if (otherGoals.length > 0)
    notices.unshift(
      remark(
        `Galileo has one toplevel event, so the first goal, ${quote(top)}, was chosen. The other goals are written too, but other tools may ignore them.`,
      ),
    );
  if (hasRates && missionTime !== DEFAULT_MISSION_TIME)
    notices.push(
      caution(
        `Galileo has no mission time. Faultline finds it in a comment; give other tools ${missionTime} hours.`,
      ),
    );
  return { text: `${lines.join('\n')}\n`, notices };
}
