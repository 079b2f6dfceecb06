import { GitCompareArrows, History } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { faultsOf, pairFaults, type Pairing } from '../../analysis/compare/pairing';
import { probabilityRatio } from '../../analysis/compare/standing';
import { parentsOf } from '../../model/graph';
import { revisionOf } from '../../model/revision';
import type { ModelChange, Revision, Sides } from '../../model/revision/types';
import { SIDE_TITLES } from '../../model/revision/wording';
import { SIDES } from '../../model/types';
import { useModel } from '../../store/document';
import {
  goalsToCompare,
  questionOf,
  runComparison,
  useCompare,
  useComparison,
  type Question,
} from '../../store/results/compare';
import { runCommand } from '../commands/registry';
import { DesignBanner } from '../design/DesignBanner';
import { Button, EmptyState } from '../kit';
import { ComparisonPanel, type Selection } from './ComparisonPanel';
import type { ChosenSet } from './DifferenceList';
import { LitDrawing, MarkedDrawing } from './Drawing';
import { isOfCutSets, listToShow, type ListName } from './lists';
import { SidePane } from './SidePane';
import { StandingBar } from './StandingBar';
import { useStanding } from './useStanding';
import './compare.css';

type Names = Sides<readonly string[]>;

/** The chosen set in each tree's names. A fault with no partner is missing from the other tree. */
function inBothTrees({ side, set }: ChosenSet, { paired }: Pairing): Names {
  if (side === 'original') return { original: set, revised: set.flatMap((name) => paired.get(name) ?? []) };
  return { original: [...paired].filter(([, to]) => set.includes(to)).map(([from]) => from), revised: set };
}

/** Where to look for a change. A tree that lacks the event shows the gates that it is missing from. */
function placesOf({ events }: ModelChange, question: Question, { counterparts }: Revision): Names {
  const formerNames = new Map([...counterparts].map(([from, to]) => [to, from]));
  const across = (side: keyof Names, to: ReadonlyMap<string, string>): string[] =>
    events[side].flatMap(
      (name) => to.get(name) ?? parentsOf(question[side].model, name).flatMap((it) => to.get(it) ?? []),
    );
  return {
    original: events.original.length > 0 ? events.original : across('revised', formerNames),
    revised: events.revised.length > 0 ? events.revised : across('original', counterparts),
  };
}

/** Two different goals differ nearly everywhere, so their changes are marked only while they are listed. */
function changesToMark(revision: Revision | undefined, list: ListName | undefined): ModelChange[] {
  if (!revision || !list || (isOfCutSets(list) && !revision.sameGoal)) return [];
  return [...revision.inside, ...revision.outside, ...(list === 'wording' ? revision.wording : [])];
}

export function CompareView(): ReactNode {
  const model = useModel();
  const state = useCompare();
  const goals = useMemo(() => goalsToCompare(state, model), [state, model]);
  const question = useMemo(() => questionOf(state, model), [state, model]);
  const pairing = useMemo(
    () => question && pairFaults(faultsOf(question.original), faultsOf(question.revised), question.pairs),
    [question],
  );
  const revision = useMemo(
    () => question && revisionOf(question.original, question.revised, question.pairs),
    [question],
  );
  const answer = useComparison();
  const difference = answer?.status === 'done' ? answer.difference : undefined;
  // Nothing is analysed until there are two trees.
  const standings = {
    original: useStanding('original', question?.original),
    revised: useStanding('revised', question?.revised),
  };

  const [picked, setPicked] = useState<Partial<Selection> & { readonly question?: Question }>({});
  const { set, change } = picked.question === question ? picked : ({} as Partial<Selection>);
  const list = revision && listToShow(picked.list, revision, difference);
  const minimal = picked.minimal ?? false;
  const faults = useMemo(() => set && pairing && inBothTrees(set, pairing), [set, pairing]);
  const places = useMemo(
    () => change && question && revision && placesOf(change, question, revision),
    [change, question, revision],
  );
  const marked = useMemo(() => changesToMark(revision, list), [revision, list]);

  useEffect(() => {
    if (question && !answer) runComparison();
  }, [question, answer]);

  return (
    <>
      <DesignBanner />
      <div className="compare-sides">
        {SIDES.map((side) => {
          const goal = goals[side];
          const label = `Diagram of the ${SIDE_TITLES[side].toLowerCase()} tree`;
          const ratio = side === 'revised' ? probabilityRatio(standings) : undefined;
          return (
            <SidePane key={side} side={side} goal={goal}>
              {question && (
                <StandingBar
                  side={side}
                  model={question[side].model}
                  standing={standings[side]}
                  ratio={ratio}
                />
              )}
              {goal && faults && (
                <LitDrawing {...goal} faults={faults[side]} minimal={minimal} label={label} />
              )}
              {goal && !faults && (
                <MarkedDrawing {...goal} side={side} changes={marked} chosen={places?.[side]} label={label} />
              )}
            </SidePane>
          );
        })}
      </div>
      <section className="compare-result" aria-label="Comparison">
        {question && pairing && revision && list ? (
          <ComparisonPanel
            question={question}
            pairing={pairing}
            answer={answer}
            findings={{ difference, revision, standings }}
            selection={{ list, minimal, set, change }}
            onSelect={(more) => setPicked({ list, minimal, set, change, ...more, question })}
          />
        ) : (
          <EmptyState
            icon={GitCompareArrows}
            title="Does the new tree fail in a new way?"
            actions={
              <Button icon={History} onClick={() => runCommand('changes-since')}>
                What changed since…
              </Button>
            }
          >
            Choose two trees above, or hold this model against an earlier revision. Their cut sets,
            probabilities and verdicts are compared, and every change is listed.
          </EmptyState>
        )}
      </section>
    </>
  );
}
