import { and, basic, or, tree } from '../../src/model/testing/build';

/** Safe as drawn, but its one supply is drawn as two events. */
export const TWO_TRAINS = tree([
  { ...and('top', 'train A', 'train B'), label: 'No cooling' },
  or('train A', 'pump A', 'E1'),
  or('train B', 'pump B', 'E2'),
  { ...basic('E1'), label: 'Mains lost' },
  { ...basic('E2'), label: 'Mains lost' },
]);

export const CUT_SHORT = 'toplevel "top";\n"top" and "a" "b";\n"a" prob=0.1;\n"b" prob=0.1';
export const CUT_SHORT_WARNING = 'From the import: plant.dft, line 4: The last statement has no';
