import { violationsOf } from '../../analysis/check/numbering';
import type { GoalCheck } from '../../analysis/check/types';
import { checkCaveats, provenanceText, summaryText, verdictText } from '../../analysis/check/wording';
import { about, stillOpen } from '../../analysis/doubts/results';
import type { DoubtSearch } from '../../analysis/doubts/types';
import { doubtText, UNFINISHED_SEARCH } from '../../analysis/doubts/wording';
import { totalsWithLatentText } from '../../analysis/latent/wording';
import type { Summary } from '../../analysis/numbers/types';
import { countText, quantityNotes } from '../../analysis/numbers/wording';
import { contentHash } from '../../formats/faultline/write';
import type { Cell, Line, Sheet } from '../../formats/workbook/writeTypes';
import { caveatsOf } from '../../model/caveats';
import { assumptionsOf } from '../../model/control/contents';
import { mayConflict } from '../../model/graph';
import { listedProblemsOf } from '../../model/problems';
import type { Model } from '../../model/types';
import { TOOL_VERSION } from '../../model/version';
import { counted } from '../../model/words';
import { behaviourSummary } from '../behaviour';
import type { Evidence, GoalEvidence } from '../evidence';
import { measuresSummary } from '../measures';
import { probabilityInWords, toneOf } from '../overview';
import { signOffFacts } from './control';
import { CUT_SHORT, shortfallsOf } from './numbers';
import { resultSheet, SCIENTIFIC, sentences } from './sheet';
import { isWholeList } from './violations';

/** Of a goal's doubts, and of the model's warnings. A cell, and the sheet, must stay readable. */
const MOST_DOUBTS = 3;
const MOST_WARNINGS = 50;

const HEADER = [
  'Goal',
  'Label',
  'Verdict',
  'Violations',
  'Cut sets',
  'Probability',
  'Completeness',
  'Open doubts',
  'Note',
];

function doubtsCell(model: Model, { doubts, complete }: DoubtSearch): string {
  const more = doubts.length - MOST_DOUBTS;
  return [
    ...doubts.slice(0, MOST_DOUBTS).map((doubt) => doubtText(model, doubt)),
    ...(more > 0 ? [`The sheet "Doubts" has ${more.toLocaleString('en-US')} more.`] : []),
    ...(complete ? [] : [UNFINISHED_SEARCH]),
  ].join('\n');
}

function completenessCell({ check, numbers }: GoalEvidence): Cell {
  if (!numbers) return { value: 'Not analysed', tone: 'open' };
  const shortfalls = shortfallsOf(numbers);
  const gaps = [
    !isWholeList(check) && 'The list of violations is cut short or not proved whole.',
    shortfalls.length > 0 && `The list of cut sets is ${shortfalls.join(', ')}.`,
    numbers.quantities.probability === undefined && 'There is no exact probability.',
  ];
  return gaps.some(Boolean) ? { value: sentences(gaps), tone: 'open' } : 'Complete';
}

/** A count that is not the whole stands as text, so that no formula takes it for the whole. */
function violationCount(check: GoalCheck): Cell {
  const { length } = violationsOf(check);
  if (isWholeList(check)) return length;
  return length > 0 ? `At least ${length.toLocaleString('en-US')}` : 'Not known';
}

function cutSetCount(numbers: Summary): Cell {
  const { cutSets } = numbers;
  const shortfalls = shortfallsOf(numbers).filter((kind) => kind !== CUT_SHORT);
  return shortfalls.length === 0 ? Number(cutSets.count) : `${countText(cutSets)} (${shortfalls.join(', ')})`;
}

function goalRow(model: Model, goal: GoalEvidence, open: DoubtSearch): Cell[] {
  const { check, numbers } = goal;
  const own = about(check.top, open);
  const provenance = provenanceText(check);
  const notes = [
    provenance && `${provenance}.`,
    ...checkCaveats(model, check),
    ...(numbers ? quantityNotes(model, numbers.quantities) : []),
  ];
  return [
    check.top,
    model.events.get(check.top)?.label ?? '',
    { value: verdictText(check, open), tone: toneOf([check], own) },
    violationCount(check),
    numbers ? cutSetCount(numbers) : '',
    numbers ? (numbers.quantities.probability ?? probabilityInWords(numbers.quantities)) : '',
    completenessCell(goal),
    doubtsCell(model, own),
    sentences(notes),
  ];
}

function warningLines(texts: readonly string[]): Line[] {
  const more = texts.length - MOST_WARNINGS;
  const shown = [
    ...texts.slice(0, MOST_WARNINGS),
    ...(more > 0 ? [`${counted(more, 'more is', 'more are')} not listed.`] : []),
  ];
  return shown.map((value) => ['Warning', { value, tone: 'open' }]);
}

/** `aboutEvents` says what the sheet of events is good for. */
export function summarySheet(evidence: Evidence, aboutEvents: string): Sheet {
  const { model, date, goals, doubts, behaviour } = evidence;
  const open = stillOpen(model, doubts);
  const checks = goals.map(({ check }) => check);
  const answered = doubts.doubts.length - open.doubts.length;
  const assumed = assumptionsOf(model).length;
  const problems = listedProblemsOf(model).length;
  const facts: [string, Cell | false | undefined][] = [
    ['Title', model.title || 'Untitled'],
    ['Description', model.description],
    ['Document number', model.documentNumber],
    ['Revision', model.revision],
    ...signOffFacts(model),
    ['Date', date],
    ['Tool', `Faultline ${TOOL_VERSION}`],
    ['Content hash', `${contentHash(model)} (SHA-256 of the model's .faultline file)`],
    ['Mission time (h)', model.missionTime],
    ['Events', aboutEvents],
    ['Outcome', { value: summaryText(checks, open), tone: toneOf(checks, open) }],
    ['Safety measures', measuresSummary(model)],
    ['Conflicts', mayConflict(model) && totalsWithLatentText(checks)],
    [
      'Answers',
      answered > 0 && `The verdicts rest on ${counted(answered, 'answered doubt')}: see the sheet "Doubts".`,
    ],
    [
      'Assumptions',
      assumed > 0 && `The model states ${counted(assumed, 'assumption')}: see the sheet "Assumptions".`,
    ],
    [
      'Problems',
      problems > 0 && {
        value: `The model has ${counted(problems, 'problem')}: see the sheet "Problems".`,
        tone: 'open',
      },
    ],
    ['Behaviour', behaviour && behaviourSummary(behaviour)],
  ];
  return resultSheet({
    name: 'Summary',
    lines: [
      ...facts.flatMap(([name, value]): Line[] =>
        value === undefined || value === false ? [] : [[name, value]],
      ),
      ...warningLines(caveatsOf(model)),
    ],
    header: HEADER,
    rows: goals.map((goal) => goalRow(model, goal, open)),
    formats: { Probability: SCIENTIFIC, 'Cut sets': '[<1000000000]#,##0;0.00000E+00' },
  });
}
