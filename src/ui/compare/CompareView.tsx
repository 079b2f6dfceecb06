import { GitCompareArrows, Link2 } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { faultsOf, pairFaults, type Pairing } from '../../analysis/compare/pairing';
import { counted } from '../../model/words';
import { useModel } from '../../store/document';
import {
  cancelComparison,
  goalsToCompare,
  questionOf,
  runComparison,
  useCompare,
  useComparison,
  type ComparisonStatus,
  type Question,
  type SideName,
} from '../../store/results/compare';
import { DesignBanner } from '../design/DesignBanner';
import { Banner, Button, Checkbox, EmptyState, openDialog, Progress } from '../kit';
import { DifferenceList, type Chosen } from './DifferenceList';
import { PairsDialog } from './PairsDialog';
import { SidePane } from './SidePane';
import './compare.css';

/** The chosen set in each tree's names. A fault with no partner is missing from the other tree. */
function inBothTrees({ side, set }: Chosen, { paired }: Pairing): Record<SideName, readonly string[]> {
  if (side === 'original') return { original: set, revised: set.flatMap((name) => paired.get(name) ?? []) };
  return { original: [...paired].filter(([, to]) => set.includes(to)).map(([from]) => from), revised: set };
}

function PairingBar({
  question,
  pairing,
}: {
  readonly question: Question;
  readonly pairing: Pairing;
}): ReactNode {
  const { paired, onlyOriginal, onlyNew } = pairing;
  const needed = onlyOriginal.length > 0 && onlyNew.length > 0;
  return (
    <div className="toolbar">
      <Button
        variant={needed ? 'primary' : 'plain'}
        icon={Link2}
        onClick={() => openDialog(<PairsDialog question={question} />)}
      >
        Pair events…
      </Button>
      <span className="muted">
        {counted(paired.size, 'fault is', 'faults are')} in both trees, {onlyOriginal.length} only in the
        original, {onlyNew.length} only in the new one.
        {needed && ' Pair those that are the same fault under two names.'}
      </span>
    </div>
  );
}

function Unanswered({
  answer,
}: {
  readonly answer: Exclude<ComparisonStatus, { status: 'done' }> | undefined;
}): ReactNode {
  if (answer?.status === 'stopped') {
    return (
      <Banner tone="warning" actions={<Button onClick={runComparison}>Compare again</Button>}>
        There is no result. {answer.reason}
      </Banner>
    );
  }
  return (
    <div className="empty">
      <Progress
        label="Comparing the cut sets…"
        fraction={answer?.progress?.fraction}
        onCancel={cancelComparison}
      />
    </div>
  );
}

export function CompareView(): ReactNode {
  const model = useModel();
  const state = useCompare();
  const { original, revised, pairs } = state;
  const goals = goalsToCompare(state, model);
  const question = useMemo(
    () => questionOf({ original, revised, pairs }, model),
    [original, revised, pairs, model],
  );
  const pairing = useMemo(
    () => question && pairFaults(faultsOf(question.original), faultsOf(question.revised), question.pairs),
    [question],
  );
  const answer = useComparison();
  const [choice, setChoice] = useState<{ question: Question; chosen: Chosen | undefined }>();
  const [minimal, setMinimal] = useState(false);
  const chosen = choice && choice.question === question ? choice.chosen : undefined;
  const faults = useMemo(() => chosen && pairing && inBothTrees(chosen, pairing), [chosen, pairing]);

  useEffect(() => {
    if (question && !answer) runComparison();
  }, [question, answer]);

  return (
    <>
      <DesignBanner />
      <div className="compare-sides">
        {(['original', 'revised'] as const).map((side) => (
          <SidePane key={side} side={side} goal={goals[side]} faults={faults?.[side]} minimal={minimal} />
        ))}
      </div>
      <section className="compare-result" aria-label="Comparison">
        {question && pairing ? (
          <>
            <PairingBar question={question} pairing={pairing} />
            {answer?.status === 'done' ? (
              <DifferenceList
                question={question}
                difference={answer.difference}
                chosen={chosen}
                onChoose={(it) => setChoice({ question, chosen: it })}
              >
                <Checkbox label="Minimal trees alone" checked={minimal} onChange={setMinimal} />
              </DifferenceList>
            ) : (
              <Unanswered answer={answer} />
            )}
          </>
        ) : (
          <EmptyState icon={GitCompareArrows} title="Does the new tree fail in a new way?">
            Choose two trees above. Their minimal cut sets are compared exactly, however many there are.
          </EmptyState>
        )}
      </section>
    </>
  );
}
