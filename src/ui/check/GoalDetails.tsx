import { CheckCheck, X } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { Changes } from '../../analysis/check/changes';
import { violationsOf } from '../../analysis/check/numbering';
import type { GoalCheck, Inconsistency, Violation } from '../../analysis/check/types';
import { caveatsOf, inconsistencyText, provenanceText, verdictText } from '../../analysis/check/wording';
import { about } from '../../analysis/doubts/results';
import { unlistedFaultsText } from '../../analysis/latent/wording';
import type { Model } from '../../model/types';
import { useModel } from '../../store/document';
import { chooseViolation, unchooseViolation, useCheck } from '../../store/results/check';
import { forgetGate } from '../../store/results/checkRun';
import { tryFaults } from '../../store/results/whatIf';
import { showPanel } from '../../store/view';
import { Banner, Button, Caption, IconButton, Tag } from '../kit';
import { ResolveOffer } from '../measures/resolve/commands';
import { ChoiceList } from './ChoiceList';
import { DoubtList } from './DoubtList';
import { OpenTreeNote } from './OpenTreeNote';
import { useProgress } from './useProgress';
import { useAwaited } from './VerdictTag';
import { ViolationRow } from './ViolationRow';

type Finding =
  | { readonly kind: 'listed' | 'new' | 'gone'; readonly violation: Violation }
  | { readonly kind: 'inconsistent'; readonly set: Inconsistency };

interface GoalDetailsProps {
  /** The revision that was checked. */
  readonly checked: Model;
  readonly goal: GoalCheck;
  readonly changes: Changes | undefined;
}

const MOST_NAMED = 8;

/** New violations come first, so that an edit's effect is in view however long the list. */
function findingsOf(goal: GoalCheck, changes: Changes | undefined): Finding[] {
  const as = (kind: 'listed' | 'new' | 'gone', violations: Iterable<Violation> = []): Finding[] =>
    [...violations].map((violation) => ({ kind, violation }));
  return [
    ...as('new', changes?.added),
    ...as(
      'listed',
      violationsOf(goal).filter((violation) => !changes?.added.has(violation)),
    ),
    ...goal.inconsistent.map((set): Finding => ({ kind: 'inconsistent', set })),
    ...as('gone', changes?.gone),
  ];
}

function Heading({ goal }: { readonly goal: GoalCheck }): ReactNode {
  const { stale, gates } = useCheck();
  const model = useModel();
  const awaited = useAwaited(goal);
  const { open, checking, confirming, searching } = useProgress(goal.top);
  const pending = (checking || searching) && goal.verdict === 'safe';
  const settled = pending ? 'Safe as drawn: no single fault reaches the goal' : verdictText(goal, open);
  const verdict = stale ? 'Before the last edit' : awaited ? 'Checking…' : `${settled}.`;
  const provenance = stale ? undefined : provenanceText(goal);
  return (
    <div className="row check-heading">
      <h3 className="ellipsis">
        <Caption model={model} name={goal.top} />
      </h3>
      <span className="grow">{verdict}</span>
      {provenance && (
        <span className="row muted check-provenance">
          {goal.confirmation?.status === 'confirmed' && <CheckCheck />}
          {confirming && !goal.confirmation ? 'Found by Z3, confirming…' : provenance}
        </span>
      )}
      {!stale && <ResolveOffer violations={goal.violations} />}
      {gates.includes(goal.top) && (
        <IconButton label="Stop checking this gate" icon={X} onClick={() => forgetGate(goal.top)} />
      )}
    </div>
  );
}

function Caveats({ goal }: { readonly goal: GoalCheck }): ReactNode {
  const model = useModel();
  const stale = useCheck((state) => state.stale);
  const { checking } = useProgress(goal.top);
  const [first, ...others] = caveatsOf(model, goal);
  const blocked = goal.blockers.length > 0;
  if (first === undefined || stale || checking) return null;
  return (
    <Banner
      tone={goal.confirmation?.status === 'disagrees' ? 'error' : 'warning'}
      actions={blocked && <Button onClick={() => showPanel('problems')}>Show the problems</Button>}
    >
      {first} {blocked ? others.length > 0 && `And ${others.length} more.` : others.join(' ')}{' '}
      {unlistedFaultsText(model, goal, MOST_NAMED)}
    </Banner>
  );
}

export function GoalDetails({ checked, goal, changes }: GoalDetailsProps): ReactNode {
  const { chosen, stale, earlier } = useCheck();
  const current = useModel();
  const { search } = useProgress(goal.top);
  const doubts = useMemo(() => about(goal.top, search), [goal.top, search]);
  const findings = useMemo(() => findingsOf(goal, changes), [goal, changes]);
  const [chosenSet, setChosenSet] = useState<Inconsistency>();
  const isChosen = (finding: Finding): boolean =>
    finding.kind === 'inconsistent'
      ? !chosen && finding.set === chosenSet
      : finding.violation === chosen?.violation;
  const choose = (finding: Finding): void => {
    setChosenSet(finding.kind === 'inconsistent' ? finding.set : undefined);
    if (finding.kind === 'inconsistent') unchooseViolation();
    else chooseViolation(goal.top, finding.violation);
  };
  const open = (finding: Finding): void => {
    if (finding.kind !== 'inconsistent') return;
    showPanel('what-if');
    tryFaults(finding.set.faults);
  };
  const row = (finding: Finding): ReactNode =>
    finding.kind === 'inconsistent' ? (
      <>
        <Tag tone="warning">No state</Tag>
        <span className="grow">{inconsistencyText(current, finding.set)}</span>
        <span className="muted">Try it in What if</span>
      </>
    ) : (
      <ViolationRow
        checked={(finding.kind === 'gone' && earlier.get(goal.top)?.model) || checked}
        top={goal.top}
        violation={finding.violation}
        news={finding.kind === 'listed' ? undefined : finding.kind}
      />
    );
  return (
    <section className="check-details" aria-label="The chosen goal">
      <Heading goal={goal} />
      <Caveats goal={goal} />
      {goal.verdict === 'safe' && !stale && <OpenTreeNote />}
      {goal.verdict === 'safe' && !stale && (
        <DoubtList top={goal.top} search={doubts}>
          Z3 has proved that it takes at least two faults to reach this goal, whichever measure wins a
          conflict.
        </DoubtList>
      )}
      {findings.length > 0 && (stale || doubts.doubts.length === 0) && (
        <ChoiceList
          label="Violations"
          items={findings}
          chosen={findings.findIndex(isChosen)}
          rowHeight={48}
          isDisabled={({ kind }) => stale || kind === 'gone'}
          onChoose={choose}
          onOpen={open}
        >
          {row}
        </ChoiceList>
      )}
      {chosen?.highlight.top === goal.top && chosen.highlight.conflict && (
        <p className="conflict-note" role="note">
          {chosen.highlight.conflict}
        </p>
      )}
    </section>
  );
}
