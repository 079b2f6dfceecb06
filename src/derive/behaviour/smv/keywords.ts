export const SPECIFICATIONS = ['SPEC', 'CTLSPEC', 'LTLSPEC', 'PSLSPEC', 'INVARSPEC', 'COMPUTE'];
export const FAIRNESS = ['FAIRNESS', 'JUSTICE', 'COMPASSION'];

/** Only the words that open a section are reserved, so whatever NuSMV takes for a name is one here. */
export const SECTIONS: readonly string[] = [
  ...'MODULE VAR IVAR FROZENVAR DEFINE MDEFINE CONSTANTS ASSIGN INIT TRANS INVAR ISA'.split(' '),
  ...SPECIFICATIONS,
  ...FAIRNESS,
];

/** The words that an editor should mark. */
export const SMV_KEYWORDS: readonly string[] = [
  ...SECTIONS,
  ...'init next self boolean array of count toint bool abs min max'.split(' '),
];
