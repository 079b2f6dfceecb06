/** Where each help link leads. A test fails if the page or the heading is missing from `docs/`. */
export const TOPICS = {
  tutorial: { about: 'the first steps', place: 'tutorial' },

  // Views
  tree: { about: 'the diagram', place: 'diagram' },
  measures: { about: 'safety measures', place: 'measures#the-measures-view' },
  design: { about: 'designs', place: 'design' },
  behaviour: { about: 'behaviour', place: 'behaviour' },
  compare: { about: 'comparing trees', place: 'compare' },

  // Panels
  outline: { about: 'the outline', place: 'editing#the-inspector-and-the-outline' },
  plant: { about: 'named trees', place: 'plant' },
  inspector: { about: 'the inspector', place: 'editing#the-inspector-and-the-outline' },
  violations: { about: 'violations', place: 'check#verdicts' },
  latent: { about: 'latent faults', place: 'latent#the-latent-faults-that-matter' },
  cutSets: { about: 'cut sets', place: 'numbers#cut-sets' },
  importance: { about: 'importance', place: 'numbers#importance' },
  whatIf: { about: 'What if', place: 'check#what-if' },
  events: { about: 'the events table', place: 'events' },
  problems: { about: 'problems', place: 'editing#problems' },

  // Dialogs
  conflicts: { about: 'conflicts', place: 'check#conflicts' },
  exportDiagram: { about: 'exporting', place: 'diagram#export' },
  report: { about: 'reports', place: 'report' },
  formats: { about: 'file formats', place: 'formats' },
  tables: { about: 'tables', place: 'tables#saying-what-the-columns-are' },
  pasteOutline: { about: 'outlines', place: 'editing#pasting-an-outline' },
  causes: { about: 'further causes', place: 'editing#also-caused-by' },
  restructuring: { about: 'restructuring', place: 'editing#restructuring' },
  limits: { about: 'large trees', place: 'numbers#when-a-tree-is-too-large' },
  pairing: { about: 'pairing', place: 'compare#pairing-events' },
  criticalSets: { about: 'critical sets', place: 'behaviour#what-the-result-means' },
  storage: { about: 'stored models', place: 'storage#recent-models' },
  control: { about: 'document control', place: 'control' },
  sharing: { about: 'sharing by link', place: 'sharing' },
  snapshots: { about: 'snapshots', place: 'storage#snapshots' },
  doubts: { about: 'doubts', place: 'doubts#the-kinds' },
  goals: { about: 'goals', place: 'doubts#goals-that-stay-goals' },
  keyboard: { about: 'the keyboard', place: 'diagram#drawing-with-the-keyboard' },
} as const satisfies Record<string, { readonly about: string; readonly place: string }>;

export type Topic = keyof typeof TOPICS;
