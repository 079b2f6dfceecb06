import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { stateGraphOf } from '../stateGraph';
import { crossing, systemOf } from '../testing/models';
import { witnessOf } from '../witness';
import { drawStates } from './states';
import { drawTiming } from './timing';

function textsOf(svg: string): string[] {
  const texts: string[] = [];
  const parser = new SaxesParser();
  parser.on('text', (text) => texts.push(text));
  parser.write(svg).close();
  expect(svg).not.toMatch(/NaN|undefined|Infinity/);
  return texts;
}

describe('the timing diagram', () => {
  it('marks the hazard and the faults that occur', () => {
    const run = witnessOf(systemOf(crossing.behaviour!), ['error_comm', 'error_closed']);
    const texts = textsOf(drawTiming(run, { width: 1000, title: 'Run', heading: [] }).svg);
    expect(texts).toEqual(
      expect.arrayContaining(['HAZARD', 'collision', 'FAULT', 'error_comm', 'wait_close', 'At step 57']),
    );
    expect(texts).not.toContain('error_brake');
  });

  it('draws a run of one state, and keeps an expression as text', () => {
    const run = witnessOf(systemOf({ source: 'MODULE main VAR n : 0..3;', hazard: 'n < 1 & TRUE' }), []);
    expect(textsOf(drawTiming(run, { width: 800, title: '<b>' }).svg)).toEqual(
      expect.arrayContaining(['<b>', 'n < 1 & TRUE']),
    );
  });
});

describe('the state diagram', () => {
  it('has the changes that runs make, and the faults that they need', () => {
    const graph = stateGraphOf(systemOf(crossing.behaviour!), 'crossing');
    const changes = graph.transitions
      .filter(({ from, to }) => from !== to)
      .map(({ from, to, faulty, needs }) =>
        [graph.states[from]!.value, graph.states[to]!.value, faulty, ...needs].join(' '),
      );
    expect(changes).toEqual([
      'opened closing false',
      'closing closed false',
      'closing stuck true error_actuator',
      'closed opening false',
      'opening opened false',
      'opening stuck true error_actuator',
    ]);
    expect(textsOf(drawStates(graph).svg)).toEqual(expect.arrayContaining(['stuck', 'error_actuator']));
  });

  it('shows a value that is never taken', () => {
    const source = 'MODULE main VAR s : {a, b}; ASSIGN s := a;';
    expect(textsOf(drawStates(stateGraphOf(systemOf({ source, hazard: 'FALSE' }), 's')).svg)).toContain(
      'b (never)',
    );
  });
});
