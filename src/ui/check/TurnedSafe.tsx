import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { quoted } from '../../model/differences';
import type { Model } from '../../model/types';
import { counted, spellList } from '../../model/words';
import { useModel } from '../../store/document';
import { useCheck } from '../../store/results/check';
import { dismissTurns, useTurns, type Turn } from '../../store/results/turnedSafe';
import { revisionText, takeBack } from '../../store/revisions';
import { Banner, Button, IconButton } from '../kit';

const MOST_NAMED = 3;

function causesText({ causes }: Turn): string {
  const named = causes.slice(-MOST_NAMED).map(revisionText).join(' ');
  if (causes.length === 1) return `after this edit: ${named}`;
  return `after ${counted(causes.length, 'edit')}${causes.length > MOST_NAMED ? ', the last of them' : ''}: ${named}`;
}

/** One line for the goals that the same edits turned in the same way. */
function linesOf(model: Model, turns: readonly Turn[]): string[] {
  const lines = new Map<string, string[]>();
  for (const turn of turns) {
    const { top, outcome, causes } = turn;
    const goal = model.events.get(top) ?? causes.at(-1)?.before.events.get(top) ?? { name: top };
    const rest = `${outcome === 'safe' ? 'turned safe' : 'stopped being checked, while violated,'} ${causesText(turn)}`;
    lines.set(rest, [...(lines.get(rest) ?? []), quoted(model.events, goal)]);
  }
  return [...lines].map(([rest, goals]) => `${spellList(goals, MOST_NAMED)} ${rest}`);
}

/** Names the edits that took a violation out of the results, so that a slip is not taken for a proof. */
export function TurnedSafe(): ReactNode {
  const model = useModel();
  const stale = useCheck((state) => state.stale);
  // Once its edit is taken back, a turn is untrue even before the next check.
  const turns = useTurns((state) => state.turns).filter(
    ({ causes }) => !stale || causes.at(-1)?.before !== model,
  );
  if (!turns[0]) return null;
  const { causes } = turns[0];
  const back = takeBack(causes.at(-1)!);
  return (
    <Banner
      tone="info"
      actions={
        <>
          {back && (
            <Button onClick={back.run}>{`${back.label} ${causes.length > 1 ? 'the last' : 'it'}`}</Button>
          )}
          <IconButton label="Dismiss" icon={X} onClick={dismissTurns} />
        </>
      }
    >
      <div className="warnings" role="group" aria-label="What changed the result" tabIndex={0}>
        {linesOf(model, turns).map((line) => (
          <p key={line}>{line}</p>
        ))}
      </div>
    </Banner>
  );
}
