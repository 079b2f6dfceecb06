import { DEFAULT_MISSION_TIME } from '../../model/model';
import type { Model, TreeEvent } from '../../model/types';
import { refuseAny, refuseMeasures, SOURCED_TREE, type Carried } from '../omissions';
import type { Writing } from '../types';
import { joinNames } from './cells';
import { COLUMNS, HEADERS, type TableColumn } from './columns';
import { writeTable } from './rows';

export const TABLE_CARRIES: Carried = {
  ...SOURCED_TREE,
  model: ['missionTime', 'events', 'dependencies'],
  dependency: ['name', 'independent'],
};

type Cells = Partial<Record<TableColumn, string | number>>;

/** Written even when they are empty, so that the table is easy to add to. */
const ALWAYS: readonly TableColumn[] = ['name', 'label', 'type', 'k', 'inputs', 'value'];

function detailsOf(model: Model, event: TreeEvent): Cells {
  switch (event.kind) {
    case 'gate':
      return {
        type: event.type,
        k: event.k,
        inputs: joinNames(event.inputs),
        goal: event.goal ? 'true' : undefined,
      };
    case 'house':
      return { state: String(event.state) };
    case 'dependent': {
      const { dependency, covered } = event;
      return { dependency, covered, independent: model.dependencies.get(dependency)?.independent };
    }
    default:
      return {
        ...(event.probability?.model === 'fixed' ? { value: event.probability.value } : event.probability),
        latent: event.latent ? 'true' : undefined,
      };
  }
}

/** A row for each event, in the model's order, and the columns that they need. */
export function eventTable(model: Model): { columns: TableColumn[]; rows: Cells[] } {
  refuseMeasures(model, 'A table');
  refuseAny('A table', 'common cause groups', model.commonCauses.keys(), '.xml or .faultline');
  const rows = [...model.events.values()].map((event): Cells => {
    const { name, label, note, source, kind } = event;
    return { name, label, note, source, type: kind, ...detailsOf(model, event) };
  });
  if (rows[0] && model.missionTime !== DEFAULT_MISSION_TIME) rows[0].missionTime = model.missionTime;
  const columns = COLUMNS.filter(
    (column) => ALWAYS.includes(column) || rows.some((row) => row[column] !== undefined),
  );
  return { columns, rows };
}

export function writeEventTable(model: Model, delimiter: ',' | '\t'): Writing {
  const { columns, rows } = eventTable(model);
  const header = columns.map((column) => HEADERS[column][0]);
  return {
    text: writeTable([header, ...rows.map((row) => columns.map((column) => row[column] ?? ''))], delimiter),
    notices: [],
  };
}
