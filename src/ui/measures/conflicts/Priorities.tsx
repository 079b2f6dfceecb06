import { ChevronDown, Crown } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { removePriority, type Priority } from '../../../model/edits/measures';
import type { MeasureConflict } from '../../../model/measures/found';
import { measureCaption } from '../../../model/measures/overrulings';
import { measuresOf, outrankedBy } from '../../../model/measures/ranking';
import { rankingPath, rankingText } from '../../../model/measures/standing';
import type { Model } from '../../../model/types';
import { tryEdit } from '../../../store/document';
import { Button, MenuButton } from '../../kit';
import { letWin, prioritiesAmong, withdraw } from './priorityEdits';

const MOST_EXPLAINED = 3;

interface PrioritiesProps {
  readonly model: Model;
  readonly conflict: MeasureConflict;
}

/** Sets and removes the priorities among a conflict's members, each as one undo step. */
export function Priorities({ model, conflict: { measures } }: PrioritiesProps): ReactNode {
  const group = useRef<HTMLDivElement>(null);
  const [refusal, setRefusal] = useState<{ model: Model; text: string | undefined }>();
  const names = measures.map(({ name }) => name);
  const captionOf = (name: string): string => measureCaption(model, measuresOf(model).get(name)!);
  const textOf = (priority: Priority): string => rankingText(model, rankingPath(model, ...priority)!);
  const holds = ([winner, loser]: Priority): boolean => outrankedBy(model, winner).has(loser);
  const against = (winner: string): Priority[] =>
    names.filter((name) => name !== winner).map((loser) => [winner, loser]);
  const { written, lines } = prioritiesAmong(model, names);

  const set = (priority: Priority): void =>
    setRefusal({ model, text: tryEdit('Set a priority', (it) => letWin(it, priority)) });
  const unset = (priority: Priority): void =>
    setRefusal({ model, text: tryEdit('Remove a priority', (it) => withdraw(it, priority)) });
  const remove = (priority: Priority): void => {
    tryEdit('Remove a priority', (it) => removePriority(it, priority));
    // The button goes with its priority.
    group.current!.focus();
  };

  return (
    <div ref={group} className="conflict-priorities" role="group" aria-label="Priorities" tabIndex={-1}>
      <div className="conflict-choices">
        {names.map((name) => {
          const open = against(name).filter((priority) => !holds(priority));
          if (names.length === 2)
            return (
              <Button
                key={name}
                icon={Crown}
                aria-pressed={open.length === 0}
                onClick={() => (open[0] ? set(open[0]) : unset(against(name)[0]!))}
              >
                <span className="ellipsis">{captionOf(name)} wins</span>
              </Button>
            );
          const choices = open.map((it) => ({ label: captionOf(it[1]), run: () => set(it) }));
          return (
            <MenuButton key={name} choices={choices}>
              <Button icon={Crown} disabled={open.length === 0}>
                <span className="ellipsis">{captionOf(name)} wins over</span>
                <ChevronDown />
              </Button>
            </MenuButton>
          );
        })}
      </div>
      {refusal?.model === model && refusal.text && (
        <p role="alert" className="conflict-refusal">
          {refusal.text}
        </p>
      )}
      {lines.slice(0, MOST_EXPLAINED).map((line, i) => (
        <p key={i} className="muted">
          {rankingText(model, [line[0]!, line.at(-1)!])} because {rankingText(model, line)}.
        </p>
      ))}
      {/* A pair's own priority is its pressed button. */}
      {(names.length === 2 && lines.length === 0 ? [] : written).map((priority) => (
        <div key={JSON.stringify(priority)} className="row">
          <span className="grow">{textOf(priority)}</span>
          <Button variant="quiet" aria-label={`Remove: ${textOf(priority)}`} onClick={() => remove(priority)}>
            Remove
          </Button>
        </div>
      ))}
    </div>
  );
}
