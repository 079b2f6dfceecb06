// The pictures of the notation, painted by the code that paints the product's own exports.
import { renderFigure } from '../../src/diagram/svg';
import { svgDocument, textElement } from '../../src/diagram/svg/markup';
import { moved, paint } from '../../src/diagram/svg/paint';
import { symbolMarks, SYMBOLS, type SymbolKind } from '../../src/diagram/symbols';
import { withFound } from '../../src/model/measures/found';
import { createModel } from '../../src/model/model';
import type { Fault, Gate, GateType } from '../../src/model/types';

const COLUMNS = 7;
const CELL = { width: 130, height: 100 };

/** What a real event would have written in its symbol. */
const WORDS: Partial<Record<SymbolKind, string>> = { atleast: '2/3', house: 'true', transfer: '1' };

/** Every symbol, over its name. */
export function symbolSheet(): string {
  const kinds = Object.keys(SYMBOLS) as SymbolKind[];
  const cells = kinds.map((kind, i) =>
    moved(
      ((i % COLUMNS) + 0.5) * CELL.width,
      Math.floor(i / COLUMNS) * CELL.height,
      paint(symbolMarks(kind, 22, { word: WORDS[kind] })) +
        textElement(SYMBOLS[kind].title, { y: 82, 'font-size': 13, 'text-anchor': 'middle' }),
    ),
  );
  const height = Math.ceil(kinds.length / COLUMNS) * CELL.height;
  return svgDocument(COLUMNS * CELL.width, height, 'The symbols', cells.join('\n'));
}

function gate(name: string, label: string, type: GateType, ...inputs: string[]): Gate {
  return { kind: 'gate', name, label, type, inputs };
}

function basic(name: string, label: string, value?: number): Fault {
  return { kind: 'basic', name, label, probability: value ? { model: 'fixed', value } : undefined };
}

/** A small tree with the marks that a symbol alone does not show. */
export function markedTree(): string {
  const model = createModel({
    title: 'The marks on a tree',
    events: [
      gate('no_cooling', 'No cooling', 'and', 'train_a', 'train_b'),
      gate('train_a', 'Train A fails', 'or', 'pump_a', 'no_power', 'tank'),
      gate('train_b', 'Train B fails', 'or', 'pump_b', 'no_power', 'tank', 'valves'),
      gate('no_power', 'No power', 'inhibit', 'grid', 'flat'),
      gate('valves', 'Valves fail', 'or'),
      basic('pump_a', 'Pump A fails'),
      basic('pump_b', 'Pump B fails'),
      basic('grid', 'Grid is lost', 0.01),
      basic('flat', 'Battery is flat', 0.05),
      basic('tank', 'Tank is empty', 0.001),
    ],
    commonCauses: [
      {
        name: 'pumps',
        model: 'beta-factor',
        members: ['pump_a', 'pump_b'],
        probability: { model: 'fixed', value: 0.02 },
        factors: [0.1],
      },
    ],
  });
  return renderFigure(model).svg;
}

/** Two measures that want different flows, of which one has priority. */
export function overruledTree(): string {
  const model = createModel({
    title: 'A measure that can be overruled',
    events: [
      gate('blood_loss', 'Blood loss', 'and', 'leak', 'guard_fails'),
      gate('hypoxia', 'Hypoxia', 'and', 'low_oxygen', 'control_fails'),
      gate('guard_fails', 'Leak guard fails', 'or', 'flow_sensor'),
      gate('control_fails', 'Oxygen control fails', 'or', 'oximeter'),
      basic('leak', 'Leak'),
      basic('low_oxygen', 'Oxygen is low'),
      basic('flow_sensor', 'Flow sensor fails'),
      basic('oximeter', 'Oximeter fails'),
    ],
    controls: [{ name: 'flow', type: 'real' }],
    measures: [
      { name: 'guard', label: 'Leak guard', fails: 'guard_fails', when: 'leak', demands: 'flow <= 1' },
      {
        name: 'control',
        label: 'Oxygen control',
        fails: 'control_fails',
        when: 'low_oxygen',
        demands: 'flow >= 3',
        over: ['guard'],
      },
    ],
  });
  return renderFigure(withFound(model, { conflicts: [{ measures: [0, 1], laws: [] }], unfinished: [] })).svg;
}
