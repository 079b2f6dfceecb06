import type { ReactNode } from 'react';
import type { LabelDraft } from '../../store/canvas/state';
import { Keys } from '../commands/CommandLabel';
import { commandNamed } from '../commands/registry';

export function LabelHints({
  draft: { fresh },
  text,
}: {
  readonly draft: LabelDraft;
  readonly text: string;
}): ReactNode {
  return (
    <div className="canvas-hints popup row" aria-hidden="true">
      <Keys keys="Enter" /> {fresh?.begun === 'keyboard' ? 'next' : 'done'}
      {!fresh && text === '' ? (
        // Whoever pressed Backspace may have meant the event, and not its label.
        <>
          <Keys keys="Escape" /> then <Keys keys={commandNamed('delete').keys?.[0] ?? ''} /> deletes the event
        </>
      ) : (
        <>
          {fresh && (
            <>
              <Keys keys="Tab" /> input
              <Keys keys="Shift+Tab" /> up
            </>
          )}
          <span className="muted ellipsis">End with [AND], [2/3] or p=1e-3</span>
        </>
      )}
    </div>
  );
}
