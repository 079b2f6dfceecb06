// How a gate looks where its inputs take several sheets.
import { NO_VIOLATIONS, type Highlight } from '../model/highlight';
import { isLit, toneOf, type Annotations, type Appearance, type HighlightTone } from './appearance';

/** What is said of the whole gate stands once, where the gate begins. */
export function continuedGate(gate: Appearance): Appearance {
  return {
    ...gate,
    badges: [],
    probability: undefined,
    problem: undefined,
    violations: undefined,
    sharedCause: undefined,
  };
}

/** The box that stands for the `further` inputs of a gate. It is marked for what is among them, and no more. */
export function furtherInputs(
  gate: Appearance,
  further: readonly string[],
  { highlight, violations = NO_VIOLATIONS }: Annotations & { readonly highlight?: Highlight },
): Appearance {
  const chain = violations.chains.get(gate.eventName);
  const onChains = further.filter((name) => chain?.inputs.has(name));
  const among = new Set(onChains.flatMap((name) => violations.chains.get(name)?.numbers ?? []));
  // Past a limit chains are not followed, but each violation is still known by its fault.
  const own = further.flatMap((name) => violations.numbers.get(name) ?? []);
  const through = chain?.numbers.filter((number) => among.has(number)) ?? [];
  const numbers = [...new Set([...through, ...own])].sort((a, b) => a - b);
  let tone: HighlightTone = gate.tone === 'dim' ? 'dim' : 'plain';
  if (numbers.length > 0) tone = 'violated';
  if (isLit(gate.tone) && further.some((name) => isLit(toneOf(highlight, name)))) tone = 'lit';
  return { ...continuedGate(gate), tone, violations: numbers.length > 0 ? numbers : undefined };
}
