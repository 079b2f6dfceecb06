/** Each colour in the light theme and in the dark. In the editor's CSS, `textMuted` is `var(--text-muted)`. */
export const THEMED_COLOURS = {
  bg: ['#f3f4f6', '#111419'],
  surface: ['#ffffff', '#1a1e25'],
  surfaceRaised: ['#ffffff', '#232832'],
  surfaceSunken: ['#f6f7f9', '#15181e'],
  canvas: ['#fafaf8', '#13161b'],
  hover: ['#eceef2', '#2b313c'],
  border: ['#dfe2e8', '#2e343f'],
  borderStrong: ['#b9bfca', '#505969'],
  text: ['#1c2430', '#e5e8ee'],
  textMuted: ['#535e6e', '#a2abba'],
  accent: ['#2456c4', '#84abff'],
  accentHover: ['#1c46a3', '#a3c0ff'],
  accentSoft: ['#e6edfc', '#202e4b'],
  onAccent: ['#ffffff', '#0d1526'],
  danger: ['#bd1d25', '#ff9182'],
  dangerSoft: ['#fdeceb', '#3b201e'],
  warning: ['#935600', '#f0bd5e'],
  warningSoft: ['#fdf3dc', '#362c17'],
  success: ['#0c6b3d', '#6fd49a'],
  successSoft: ['#e5f6ec', '#173023'],
  conflict: ['#6236b8', '#c3a3ff'],
  conflictSoft: ['#f1eafc', '#2d2445'],
  paper: ['#ffffff', '#1e232c'],
  line: ['#465160', '#8e99ab'],
  strip: ['#f1f3f6', '#272d38'],
  andGate: ['#dce9fb', '#233a5e'],
  orGate: ['#fdf0d2', '#4a3b1b'],
  otherGate: ['#e9e3f8', '#372d56'],
  commonCause: ['#0b6670', '#6fd0da'],
  heat: ['#f28c1c', '#c2610a'],
} as const satisfies Record<string, readonly [light: string, dark: string]>;

export type Colour = keyof typeof THEMED_COLOURS;

const light = Object.entries(THEMED_COLOURS).map(([name, [value]]) => [name, value]);

/** For exports, the report and all else on white paper: the light theme, and a few that need no dark form. */
export const COLOURS = {
  ...(Object.fromEntries(light) as Record<Colour, string>),
  brand: '#1d3a6b',
  dangerFill: '#f8cdc7',
  warningFill: '#fbe6b8',
} as const;
