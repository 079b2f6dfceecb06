// Which events there are, and which gates they are under.
import { branchOf, parentsOf } from '../graph';
import { eventNamed, inputsOf } from '../model';
import type { Model } from '../types';
import { counted } from '../words';
import { quoted, type ModelDifference } from './difference';

/** For each event, the gates that have it as an input in `model` but not in `other`. */
function usesOnlyIn(model: Model, other: Model): Map<string, string[]> {
  const uses = new Map<string, string[]>();
  for (const event of model.events.values()) {
    const counterpart = other.events.get(event.name);
    if (counterpart === event) continue;
    const shared = new Set(inputsOf(counterpart));
    // What comes or goes with its gate is counted with that gate.
    for (const input of inputsOf(event))
      if (!shared.has(input) && (counterpart || other.events.has(input)))
        uses.set(input, [...(uses.get(input) ?? []), event.name]);
    if (!counterpart && parentsOf(model, event.name).length === 0) uses.set(event.name, []);
  }
  return uses;
}

function gatesText(model: Model, gates: readonly string[]): string {
  return gates.length === 1
    ? quoted(model.events, eventNamed(model, gates[0]!))
    : counted(gates.length, 'gate');
}

/** Counting is a walk of the branch, so only the first few of a large edit are counted. */
const MOST_COUNTED = 20;

function wholeEvents(
  model: Model,
  other: Model,
  uses: ReadonlyMap<string, readonly string[]>,
  verb: 'Added' | 'Deleted',
): ModelDifference[] {
  return [...uses]
    .filter(([name]) => !other.events.has(name))
    .map(([name, gates], i) => {
      const event = eventNamed(model, name);
      const below =
        i < MOST_COUNTED ? branchOf(model, inputsOf(event)).filter((it) => !other.events.has(it)).length : 0;
      const where = gates.length > 0 ? ` ${verb === 'Added' ? 'to' : 'from'} ${gatesText(model, gates)}` : '';
      return {
        text: `${verb} ${quoted(model.events, event)}${where}${below > 0 ? `, with ${counted(below, 'event')} under it` : ''}.`,
        about: [name, ...gates],
        plain:
          verb === 'Added' &&
          event.label !== undefined &&
          below === 0 &&
          gates.every((gate) => parentsOf(model, gate).length < 2),
      };
    });
}

export function structureDifferences(before: Model, after: Model): ModelDifference[] {
  const [lost, gained] = [usesOnlyIn(before, after), usesOnlyIn(after, before)];
  const rewired = [...new Set([...lost.keys(), ...gained.keys()])]
    .filter((name) => before.events.has(name) && after.events.has(name))
    .flatMap((name): ModelDifference[] => {
      const [from = [], to = []] = [lost.get(name), gained.get(name)];
      const what = quoted(after.events, eventNamed(after, name));
      const about = [...from, ...to];
      const uses = parentsOf(after, name);
      if (to.length > 0) {
        const target = gatesText(after, to);
        if (from.length > 0)
          return [{ text: `Moved ${what} from ${gatesText(before, from)} to ${target}.`, about }];
        const again = uses.length > to.length;
        return [
          {
            text: again
              ? `Used ${what} under ${target} too, as the same event.`
              : `Connected ${what} to ${target}.`,
            about,
          },
        ];
      }
      if (uses.length === 0) return [{ text: `Detached ${what} from ${gatesText(before, from)}.`, about }];
      // A shared event that outlives a deleted branch is no news.
      if (!from.some((gate) => after.events.has(gate))) return [];
      return [
        {
          text: `Took ${what} out of ${gatesText(before, from)}; it is still under ${gatesText(after, uses)}.`,
          about,
        },
      ];
    });
  return [
    ...wholeEvents(before, after, lost, 'Deleted'),
    ...wholeEvents(after, before, gained, 'Added'),
    ...rewired,
  ];
}
