import fc from 'fast-check';
import { expect, test } from 'vitest';
import { restored, usePreferences, type Preferences } from '../../store/preferences';
import { arrange, diagramWidth, LEAST, type Circumstances } from './arrangement';

const DEFAULTS = usePreferences.getInitialState();

function arranged(
  windowWidth: number,
  chosen: Partial<Preferences> = {},
  given: Partial<Circumstances> = {},
) {
  const room = { width: windowWidth - 64, strip: 29, resultsOpen: true, showing: false, largeModel: false };
  return arrange({ ...DEFAULTS, ...chosen }, { ...room, openedLast: 'inspector', ...given });
}

test('a small window folds the outline of a small model, unless the user has opened it', () => {
  expect(arranged(1440)).toEqual({ place: 'below', sidebar: 236, inspector: 272, results: 0 });
  expect(arranged(1366)).toMatchObject({ sidebar: 0, inspector: 272 });
  expect(arranged(1024, {}, { largeModel: true })).toMatchObject({ sidebar: 236, inspector: 272 });
  expect(arranged(1024, { sidebarFolded: false })).toMatchObject({ sidebar: 236, inspector: 272 });
});

test('with room for one side panel, the one opened last stays', () => {
  const chosen = { resultsPlace: 'beside', sidebarFolded: false, inspectorFolded: false } as const;
  expect(arranged(1024, chosen)).toMatchObject({ place: 'beside', sidebar: 0 });
  expect(arranged(1024, chosen, { openedLast: 'sidebar' })).toMatchObject({ place: 'beside', inspector: 0 });
});

test('results that fill the window make way for what the diagram is to show', () => {
  expect(arranged(1366, { resultsPlace: 'full' }).place).toBe('full');
  expect(arranged(1366, { resultsPlace: 'full' }, { showing: true }).place).toBe('beside');
  expect(arranged(1366, { resultsPlace: 'full' }, { resultsOpen: false }).place).toBe('below');
});

test('whatever was chosen, the diagram keeps its least width and the panel just opened is open', () => {
  const folded = fc.constantFrom(null, true, false);
  const chosen = fc.record({
    sidebarWidth: fc.integer({ min: 180, max: 520 }),
    inspectorWidth: fc.integer({ min: 240, max: 520 }),
    resultsWidth: fc.option(fc.integer({ min: 360, max: 2000 })),
    resultsPlace: fc.constantFrom('below' as const, 'beside' as const),
    sidebarFolded: folded,
    inspectorFolded: folded,
  });
  const given = fc.record({
    width: fc.integer({ min: 590, max: 2500 }),
    strip: fc.constantFrom(29, 45),
    largeModel: fc.boolean(),
    openedLast: fc.constantFrom('sidebar' as const, 'inspector' as const),
  });
  fc.assert(
    fc.property(chosen, given, (preferences, room) => {
      const arrangement = arranged(0, { ...preferences, [`${room.openedLast}Folded`]: false }, room);
      expect(diagramWidth(arrangement, room)).toBeGreaterThanOrEqual(LEAST.diagram);
      expect(arrangement[room.openedLast]).toBeGreaterThanOrEqual(LEAST[room.openedLast]);
    }),
  );
});

test('the preferences of an earlier release keep their meaning', () => {
  const old = {
    theme: 'dark',
    sidebarWidth: 300,
    inspectorWidth: 272,
    panelHeight: 250,
    toldOfEviction: true,
  };
  expect(restored({ ...old, sidePanels: true }, DEFAULTS)).toEqual({ ...DEFAULTS, ...old });
  expect(restored({ ...old, sidePanels: false }, DEFAULTS)).toEqual({
    ...DEFAULTS,
    ...old,
    sidebarFolded: true,
    inspectorFolded: true,
  });
  expect(restored({ resultsPlace: 'elsewhere' }, DEFAULTS)).toEqual(DEFAULTS);
  expect(restored(undefined, DEFAULTS)).toEqual(DEFAULTS);
});
