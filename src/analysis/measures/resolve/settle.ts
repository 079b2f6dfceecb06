// A single fault calls few measures, so it settles most events whatever the ranking. Only the rest is put to Z3.
import { gateValue } from '../../../model/evaluate';
import type { Field } from './field';

/** Undefined where it depends on the ranking or the state. */
export type Settled = boolean | undefined;

/** The value of each event under one fault or none. */
export function settle({ circuit, contests }: Field, fault: number | null): Settled[] {
  const values = circuit.events.map((event, at): Settled => {
    if (event.kind === 'gate' || event.kind === 'dependent') return undefined;
    return event.kind === 'house' ? event.state : at === fault;
  });
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    circuit.events.forEach((event, at) => {
      if (event.kind === 'gate')
        values[at] ??= gateValue(
          event,
          circuit.inputs[at]!.map((input) => values[input]),
        );
    });
    for (const { independent, covered, dependents } of circuit.equations) {
      if (values[dependents[0]!] !== undefined) continue;
      const isOff = values[independent] === true || covered.every((event) => values[event] === false);
      // A priority can still spare a measure whose rivals act.
      const isOn =
        !contests.has(dependents[0]!) && values[independent] === false && covered.some((it) => values[it]);
      if (!isOff && !isOn) continue;
      for (const dependent of dependents) values[dependent] = isOn;
      hasChanged = true;
    }
  }
  return values;
}
