import { Plus } from 'lucide-react';
import { useId, useLayoutEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { BOX_WIDTH, LABEL_SIZE, LINE_HEIGHT } from '../../diagram/geometry';
import type { Occurrence } from '../../diagram/occurrences';
import { wrapText } from '../../diagram/text';
import type { TreeEvent } from '../../model/types';
import { canDraw, useCanvas, type Draft } from '../../store/canvas';
import { useCamera } from '../../store/canvasCamera';
import { locate, useDiagram } from '../../store/canvasDiagram';
import {
  beginEvent,
  cancelDraft,
  enterDraft,
  reusable,
  slotAfter,
  slotInside,
  slotOutside,
} from '../../store/canvasDraft';
import { currentModel } from '../../store/document';
import { Keys } from '../commands/CommandLabel';
import { EventCaption } from '../kit';
import { focusDiagram } from './frame';

const MOST_OFFERED = 5;
const LIST_WIDTH = 300;

function isNamed({ name, label }: TreeEvent, text: string): boolean {
  const typed = text.trim().toLowerCase();
  return name.toLowerCase() === typed || label?.toLowerCase() === typed;
}

/** As in an outliner: Enter goes on to a sibling, Tab to an input, and Shift+Tab up a level. */
function goOn(draft: Draft, text: string, reuse: string | undefined, step: 'next' | 'in' | 'out'): void {
  const { fresh } = draft;
  if (fresh?.outlining && text.trim() === '') {
    const slot =
      step === 'in' ? slotInside(fresh) : fresh.parent === undefined ? undefined : slotOutside(fresh.parent);
    if (step === 'next') cancelDraft();
    else if (slot) {
      cancelDraft();
      beginEvent(slot, 'basic', true);
    }
    return;
  }
  const use = enterDraft(draft, { text, reuse, developing: step === 'in' });
  if (!use || !canDraw() || (step === 'next' && !fresh?.outlining)) return;
  const isNewGate = reuse === undefined && currentModel().events.get(use.name)?.kind === 'gate';
  if (step === 'in' || (step === 'next' && isNewGate)) beginEvent({ parent: use.name }, 'basic', true);
  else
    beginEvent(
      step === 'out' && use.parent !== undefined ? slotOutside(use.parent) : slotAfter(use),
      'basic',
      true,
    );
}

function Hints({ draft }: { readonly draft: Draft }): ReactNode {
  return (
    <div className="canvas-hints popup row" aria-hidden="true">
      <Keys keys="Enter" /> {draft.fresh?.outlining ? 'next' : 'done'}
      <Keys keys="Tab" /> input
      <Keys keys="Shift+Tab" /> up
      <span className="muted ellipsis">End with [AND], [2/3] or p=1e-3</span>
    </div>
  );
}

function Editor({
  draft,
  occurrence,
}: {
  readonly draft: Draft;
  readonly occurrence: Occurrence;
}): ReactNode {
  const [text, setText] = useState(draft.fresh ? '' : (occurrence.event.label ?? ''));
  const [picked, setPicked] = useState<number>();
  const field = useRef<HTMLTextAreaElement>(null);
  const listId = useId();
  const camera = useCamera();
  const offers = useMemo(() => reusable(currentModel(), draft, text, MOST_OFFERED), [draft, text]);
  // An event typed twice is meant to be one event: two would be analysed as failing independently.
  const active = picked ?? (offers[0] && isNamed(offers[0], text) ? 1 : 0);
  const reuse = offers[active - 1]?.name;

  useLayoutEffect(() => {
    field.current?.focus({ preventScroll: true });
    field.current?.select();
  }, []);

  const finish = (act: () => void): void => {
    act();
    if (!useCanvas.getState().draft) focusDiagram();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, shiftKey, ctrlKey, metaKey, nativeEvent } = event;
    if (nativeEvent.isComposing || ctrlKey || metaKey) return;
    if (key === 'Escape') finish(cancelDraft);
    else if (key === 'Enter') finish(() => goOn(draft, text, reuse, shiftKey ? 'in' : 'next'));
    else if (key === 'Tab') finish(() => goOn(draft, text, reuse, shiftKey ? 'out' : 'in'));
    else if ((key === 'ArrowDown' || key === 'ArrowUp') && offers.length > 0)
      setPicked((active + (key === 'ArrowDown' ? 1 : offers.length)) % (offers.length + 1));
    else return;
    event.preventDefault();
  };
  const onBlur = (): void => {
    // Leaving for another window is not leaving the label.
    if (useCanvas.getState().draft !== draft || document.activeElement === field.current) return;
    const abandoned = draft.fresh?.outlining && text.trim() === '';
    if (abandoned || !enterDraft(draft, { text, reuse })) cancelDraft();
    useCanvas.setState({ look: null });
  };

  const scale = Math.max(1, camera.zoom);
  const width = BOX_WIDTH * scale + 4;
  const lines = Math.min(10, Math.max(2, wrapText(`${text}.`, BOX_WIDTH - 14, LABEL_SIZE).length));
  const height = Math.max(occurrence.boxHeight * camera.zoom, (lines * LINE_HEIGHT + 8) * scale) + 4;
  const middle = occurrence.x * camera.zoom + camera.x;
  const top = occurrence.y * camera.zoom + camera.y - 2;
  const listLeft = Math.max(8, Math.min(middle - width / 2, camera.width - LIST_WIDTH - 8));
  const fitsBelow = top + height + 30 * (offers.length + 2) < camera.height || top < camera.height / 2;
  const option = (index: number, content: ReactNode): ReactNode => (
    <div
      key={index}
      id={`${listId}-${index}`}
      role="option"
      className="menu-item"
      aria-selected={index === active}
      data-selected={index === active}
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => finish(() => enterDraft(draft, { text, reuse: offers[index - 1]?.name }))}
    >
      {content}
    </div>
  );
  return (
    <>
      <textarea
        ref={field}
        className="label-editor"
        aria-label={draft.fresh ? 'Label of the new event' : 'Label of the event'}
        aria-autocomplete="list"
        aria-controls={offers.length > 0 ? listId : undefined}
        aria-activedescendant={offers.length > 0 ? `${listId}-${active}` : undefined}
        placeholder={
          !draft.fresh
            ? draft.name
            : draft.parent === undefined && occurrence.event.kind === 'gate'
              ? 'What must not happen?'
              : 'What fails?'
        }
        style={{ left: middle - width / 2, top, width, height, fontSize: LABEL_SIZE * scale }}
        value={text}
        onChange={(event) => {
          setText(event.target.value);
          setPicked(undefined);
        }}
        {...{ onKeyDown, onBlur }}
      />
      {offers.length > 0 && (
        <div
          id={listId}
          role="listbox"
          aria-label="Reuse an existing event"
          className="popup menu reuse-list"
          style={{
            left: listLeft,
            width: LIST_WIDTH,
            ...(fitsBelow ? { top: top + height + 4 } : { bottom: camera.height - top + 4 }),
          }}
        >
          {option(
            0,
            <>
              <Plus />
              <span className="grow ellipsis">New event “{text.trim()}”</span>
            </>,
          )}
          {offers.map((event, i) =>
            option(
              i + 1,
              <>
                <span className="muted">Reuse</span>
                <EventCaption event={event} />
              </>,
            ),
          )}
        </div>
      )}
      <Hints draft={draft} />
    </>
  );
}

/** The field that lies over an event's box while its label is typed. */
export function LabelEditor(): ReactNode {
  const draft = useCanvas((state) => state.draft);
  const diagram = useDiagram();
  const occurrence = draft && locate(diagram, draft);
  if (!draft || !occurrence) return null;
  return <Editor key={JSON.stringify(draft)} draft={draft} occurrence={occurrence} />;
}
