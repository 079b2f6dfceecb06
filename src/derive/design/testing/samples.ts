import { readFileSync } from 'node:fs';

export const sample = (file: string) => readFileSync(new URL(`../samples/${file}`, import.meta.url), 'utf8');

export const ESFAS = sample('esfas.interactors');

/** Replaces text that must be there, so that a test cannot pass on the unchanged design. */
export function changed(source: string, ...pairs: [string, string][]) {
  return pairs.reduce((text, [from, to]) => {
    if (!text.includes(from)) throw new Error(`The design has no "${from}".`);
    return text.replaceAll(from, to);
  }, source);
}

export const RELAY = `
interactor Relay
  input i : boolean;
  output o : boolean;
  normal o <-> i;
  failure low : i & !o;
  failure high : !i & o;
`;
