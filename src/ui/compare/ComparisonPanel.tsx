import type { ReactNode } from 'react';
import { CHANGE_WORDS } from '../../analysis/compare/difference';
import { headlineOf, type Findings } from '../../analysis/compare/headline';
import type { Pairing } from '../../analysis/compare/pairing';
import type { ModelChange } from '../../model/revision/types';
import { LIST_TITLES } from '../../model/revision/wording';
import {
  cancelComparison,
  listMore,
  runComparison,
  type ComparisonStatus,
  type Question,
} from '../../store/results/compare';
import { Banner, Button, Checkbox, Progress, Segmented } from '../kit';
import { ChangeList, TouchedList } from './ChangeList';
import { DifferenceList, type ChosenSet } from './DifferenceList';
import { changeLists, cutSetLists, isOfCutSets, type ListName } from './lists';
import { PairingBar } from './PairingBar';

/** What the user has picked in the lists. */
export interface Selection {
  readonly list: ListName;
  readonly minimal: boolean;
  readonly set?: ChosenSet | undefined;
  readonly change?: ModelChange | undefined;
}

interface ComparisonPanelProps {
  readonly question: Question;
  readonly pairing: Pairing;
  readonly answer: ComparisonStatus | undefined;
  readonly findings: Findings;
  readonly selection: Selection;
  readonly onSelect: (change: Partial<Selection>) => void;
}

function Headline({ answer, findings }: Pick<ComparisonPanelProps, 'answer' | 'findings'>): ReactNode {
  if (!answer || answer.status === 'running')
    return (
      <div className="toolbar">
        <Progress
          label="Comparing the cut sets…"
          fraction={answer?.progress?.fraction}
          onCancel={cancelComparison}
        />
      </div>
    );
  const { tone, lead, details } = headlineOf(findings);
  const reason = answer.status === 'stopped' ? [answer.reason] : [];
  return (
    <Banner tone={tone} actions={reason.length > 0 && <Button onClick={runComparison}>Compare again</Button>}>
      <strong>{lead}</strong> {[...reason, ...details].join(' ')}
    </Banner>
  );
}

function ShownList({ question, findings, selection, onSelect }: ComparisonPanelProps): ReactNode {
  const { difference, revision } = findings;
  const { list } = selection;
  if (isOfCutSets(list))
    return (
      difference && (
        <DifferenceList
          question={question}
          difference={difference}
          change={list}
          chosen={selection.set}
          onChoose={(set) => onSelect({ set })}
        />
      )
    );
  if (list === 'touched')
    return <TouchedList label={LIST_TITLES[list]} touched={revision[list]} question={question} />;
  return (
    <ChangeList
      label={LIST_TITLES[list]}
      changes={revision[list]}
      chosen={selection.change}
      onChoose={(change) => onSelect({ change })}
    />
  );
}

export function ComparisonPanel(props: ComparisonPanelProps): ReactNode {
  const { question, pairing, answer, findings, selection, onSelect } = props;
  const { difference, revision } = findings;
  const { list, minimal } = selection;
  const sets = isOfCutSets(list) && difference ? { list, ...difference[list] } : undefined;
  const show = (next: ListName): void => onSelect({ list: next, set: undefined, change: undefined });
  return (
    <>
      <PairingBar question={question} pairing={pairing}>
        {sets && (
          <Checkbox
            label="Minimal trees alone"
            checked={minimal}
            onChange={(on) => onSelect({ minimal: on })}
          />
        )}
      </PairingBar>
      <Headline answer={answer} findings={findings} />
      <div className="toolbar compare-lists">
        <Segmented label="Changes to list" value={list} options={changeLists(revision)} onChange={show} />
        {difference && (
          <Segmented
            label="Cut sets to list"
            value={list}
            options={cutSetLists(difference)}
            onChange={show}
          />
        )}
        {sets && (
          <span className="grow muted ellipsis" title={CHANGE_WORDS[sets.list].meaning}>
            {CHANGE_WORDS[sets.list].meaning}
          </span>
        )}
        {sets && sets.sets.length < sets.count && (
          <Button onClick={() => listMore(sets.list)}>List more than {sets.sets.length}</Button>
        )}
      </div>
      <ShownList key={list} {...props} />
    </>
  );
}
