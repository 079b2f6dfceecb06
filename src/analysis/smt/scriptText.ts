// How people's names and words stand in an exported script.
import type { Named } from '../../model/types';

export interface Script {
  readonly text: string;
  readonly notices: readonly { readonly message: string; readonly affectsResults: boolean }[];
}

export const RULE = `; ${'='.repeat(78)}`;

/** On one line, so that no text can end its comment. */
export const quoted = (text: string): string => JSON.stringify(text);

export const described = ({ name, label }: Named): string =>
  quoted(name) + (label ? `, ${quoted(label)}` : '');

/** The `$` keeps a name such as `and` from meaning anything. A name that loses characters gains its number. */
export function symbolFor(name: string, number: number): string {
  const legal = name.replace(/[^\w.-]+/g, '_');
  return legal === name ? `$${name}` : `$${legal}!${number}`;
}
