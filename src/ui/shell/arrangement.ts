// How the Tree view shares its room between the diagram and the panels.
import type { Preferences, ResultsPlace } from '../../store/preferences';

export type Side = 'sidebar' | 'inspector';

export const LEAST = { sidebar: 180, inspector: 240, results: 360, diagram: 300 } as const;

/** A side panel that the user has neither folded nor opened is open if the diagram keeps this width. */
const DIAGRAM_KEEPS = { inspector: 460, sidebar: 840, sidebarOfLargeModel: 400, besideResults: 640 } as const;

export interface Circumstances {
  /** Of the view. */
  readonly width: number;
  /** Of a folded side panel. */
  readonly strip: number;
  readonly resultsOpen: boolean;
  /** The results would fill the window, but something has been chosen that the diagram shows. */
  readonly showing: boolean;
  /** The diagram cannot show the model whole, so the outline is needed to find one's way. */
  readonly largeModel: boolean;
  /** This one stays open where there is room for only one. */
  readonly openedLast: Side;
}

/** Widths in pixels. Zero is a folded side panel, or results that are not beside the diagram. */
export interface Arrangement {
  readonly place: ResultsPlace;
  readonly sidebar: number;
  readonly inspector: number;
  readonly results: number;
}

/** What is left for the diagram. Each open panel has a splitter, one pixel wide. */
export function diagramWidth(
  { sidebar, inspector, results }: Omit<Arrangement, 'place'>,
  { width, strip }: Pick<Circumstances, 'width' | 'strip'>,
): number {
  return (
    width - (sidebar ? sidebar + 1 : strip) - (inspector ? inspector + 1 : strip) - (results && results + 1)
  );
}

function wished(preferences: Preferences, room: Circumstances, beside: boolean): Arrangement {
  const { sidebarWidth, inspectorWidth, sidebarFolded, inspectorFolded, resultsWidth } = preferences;
  const results = beside ? (resultsWidth ?? Math.min(640, Math.max(420, Math.round(0.36 * room.width)))) : 0;
  const leavesLess = (least: number, sidebar: number, inspector: number): boolean =>
    diagramWidth({ sidebar, inspector, results }, room) <
    Math.max(least, beside ? DIAGRAM_KEEPS.besideResults : 0);
  const inspector =
    (inspectorFolded ?? leavesLess(DIAGRAM_KEEPS.inspector, 0, inspectorWidth)) ? 0 : inspectorWidth;
  const keeps = room.largeModel ? DIAGRAM_KEEPS.sidebarOfLargeModel : DIAGRAM_KEEPS.sidebar;
  const sidebar = (sidebarFolded ?? leavesLess(keeps, sidebarWidth, inspector)) ? 0 : sidebarWidth;
  return { place: beside ? 'beside' : 'below', sidebar, inspector, results };
}

/** Narrows the panels until the diagram has its least width. Undefined if they cannot give that much. */
function squeezed(arrangement: Arrangement, room: Circumstances): Arrangement | undefined {
  const widths = { ...arrangement };
  for (const part of ['results', 'sidebar', 'inspector'] as const) {
    const lack = LEAST.diagram - diagramWidth(widths, room);
    if (lack > 0 && widths[part] > 0) widths[part] = Math.max(LEAST[part], widths[part] - lack);
  }
  return diagramWidth(widths, room) >= LEAST.diagram ? widths : undefined;
}

/** The user's choices as far as they fit. What does not fit comes back when there is room again. */
export function arrange(preferences: Preferences, room: Circumstances): Arrangement {
  const place = room.resultsOpen ? preferences.resultsPlace : 'below';
  if (place === 'full' && !room.showing) return { place, sidebar: 0, inspector: 0, results: 0 };
  const other = room.openedLast === 'sidebar' ? 'inspector' : 'sidebar';
  const fitted = (wish: Arrangement): Arrangement | undefined =>
    squeezed(wish, room) ?? squeezed({ ...wish, [other]: 0 }, room);
  const below = wished(preferences, room, false);
  return (
    (place === 'below' ? undefined : fitted(wished(preferences, room, true))) ??
    fitted(below) ?? {
      ...below,
      [other]: 0,
      [room.openedLast]: below[room.openedLast] && LEAST[room.openedLast],
    }
  );
}
