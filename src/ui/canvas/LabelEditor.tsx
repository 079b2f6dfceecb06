import {
  useId,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ClipboardEvent,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { BOX_WIDTH, LABEL_SIZE, LINE_HEIGHT } from '../../diagram/geometry';
import type { Occurrence } from '../../diagram/occurrences';
import { wrapText } from '../../diagram/text';
import type { TreeEvent } from '../../model/types';
import { useCamera } from '../../store/canvas/camera';
import { locate, usageOf, useDiagram } from '../../store/canvas/diagram';
import { cancelDraft, enterDraft, isAbandoned, reusable } from '../../store/canvas/draft';
import { startPreview } from '../../store/canvas/labelPreview';
import { goOn } from '../../store/canvas/outliner';
import { useCanvas, type LabelDraft } from '../../store/canvas/state';
import { currentModel } from '../../store/document';
import { notify } from '../../store/notices';
import { select } from '../../store/view';
import { pasteText } from '../editing/clipboard';
import { useHeldText } from '../kit';
import { focusDiagram } from './frame';
import { LabelHints } from './LabelHints';
import { optionId, ReuseList } from './ReuseList';

const MOST_OFFERED = 5;

function isNamed({ name, label }: TreeEvent, text: string): boolean {
  const typed = text.trim().toLowerCase();
  return name.toLowerCase() === typed || label?.toLowerCase() === typed;
}

function Editor({
  draft,
  occurrence,
}: {
  readonly draft: LabelDraft;
  readonly occurrence: Occurrence;
}): ReactNode {
  // One field serves draft after draft: replacing a focused field costs the browser a layout of its own.
  const [typed, setTyped] = useState<{ draft: LabelDraft; text: string; picked?: number }>();
  const untouched = { text: draft.fresh ? '' : (occurrence.event.label ?? ''), picked: undefined };
  const { text, picked } = typed?.draft === draft ? typed : untouched;
  const field = useRef<HTMLTextAreaElement>(null);
  const listId = useId();
  const camera = useCamera();
  const offers = useMemo(() => reusable(currentModel(), draft, text, MOST_OFFERED), [draft, text]);
  // An event typed twice is meant to be one event: two would be analysed as failing independently.
  // An event that is already in the tree is never swapped for another unless the user picks that.
  const active = picked ?? (draft.fresh && offers[0] && isNamed(offers[0], text) ? 1 : 0);
  const reuse = offers[active - 1]?.name;

  useLayoutEffect(() => {
    if (document.activeElement !== field.current) field.current?.focus({ preventScroll: true });
    if (field.current?.value) field.current.select();
  }, [draft]);

  const finish = (act: () => void): void => {
    act();
    if (!useCanvas.getState().draft) focusDiagram();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, shiftKey, ctrlKey, metaKey, nativeEvent } = event;
    if (nativeEvent.isComposing) return;
    // What is typed belongs in what is saved or checked.
    if (ctrlKey || metaKey) return key === 'Enter' || key === 's' ? focusDiagram() : undefined;
    // Relabelling never begins another event, so here this breaks the line, as it does in other editors.
    if (key === 'Enter' && shiftKey && !draft.fresh) return;
    if (key === 'Escape') finish(cancelDraft);
    else if (key === 'Enter') finish(() => goOn(draft, text, reuse, shiftKey ? 'in' : 'next'));
    else if (key === 'Tab') finish(() => goOn(draft, text, reuse, shiftKey ? 'out' : 'in'));
    else if ((key === 'ArrowDown' || key === 'ArrowUp') && offers.length > 0)
      setTyped({
        draft,
        text,
        picked: (active + (key === 'ArrowDown' ? 1 : offers.length)) % (offers.length + 1),
      });
    else return;
    event.preventDefault();
  };
  const onPaste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData.getData('text/plain');
    if (!draft.fresh || text !== '' || !/\S\s*\n\s*\S/.test(pasted)) return;
    // Several lines are an outline, not a label.
    event.preventDefault();
    finish(cancelDraft);
    select(draft.parent === undefined ? [] : [usageOf(occurrence.parent ?? occurrence)]);
    const refusal = pasteText(pasted);
    if (refusal !== undefined) notify('warning', refusal);
  };
  // Only Enter takes a label away.
  const abandoned = draft.fresh ? isAbandoned(draft, text) : text.trim() === '';
  const leave = (): boolean => {
    if (useCanvas.getState().draft !== draft) return true;
    const entered = !abandoned && enterDraft(draft, { text, reuse }) !== undefined;
    if (!entered) cancelDraft();
    useCanvas.setState({ cameraRequest: null });
    return entered || abandoned;
  };
  const onBlur = (): void => {
    // Leaving for another window is not leaving the label.
    if (document.activeElement !== field.current) leave();
  };
  useHeldText(!abandoned && text !== untouched.text, leave);
  useLayoutEffect(
    () => (abandoned ? undefined : startPreview(draft, { text, reuse })),
    [abandoned, draft, text, reuse],
  );

  const scale = Math.max(1, camera.zoom);
  const width = BOX_WIDTH * scale + 4;
  const lines = Math.min(10, Math.max(2, wrapText(`${text}.`, BOX_WIDTH - 14, LABEL_SIZE).length));
  const height = Math.max(occurrence.boxHeight * camera.zoom, (lines * LINE_HEIGHT + 8) * scale) + 4;
  const middle = occurrence.x * camera.zoom + camera.x;
  const top = occurrence.y * camera.zoom + camera.y - 2;
  return (
    <>
      <textarea
        ref={field}
        className="label-editor"
        aria-label={draft.fresh ? 'Label of the new event' : 'Label of the event'}
        aria-autocomplete="list"
        aria-controls={offers.length > 0 ? listId : undefined}
        aria-activedescendant={offers.length > 0 ? optionId(listId, active) : undefined}
        placeholder={
          !draft.fresh
            ? draft.name
            : draft.parent === undefined && occurrence.event.kind === 'gate'
              ? 'What must not happen?'
              : 'What fails?'
        }
        style={{ left: middle - width / 2, top, width, height, fontSize: LABEL_SIZE * scale }}
        value={text}
        onChange={(event) => setTyped({ draft, text: event.target.value })}
        {...{ onKeyDown, onPaste, onBlur }}
      />
      {offers.length > 0 && (
        <ReuseList
          id={listId}
          field={{ left: middle - width / 2, top, right: middle + width / 2, bottom: top + height }}
          onChoose={(name) => finish(() => enterDraft(draft, { text, reuse: name }))}
          fresh={draft.fresh !== undefined}
          {...{ text, offers, active }}
        />
      )}
      <LabelHints draft={draft} text={text} />
    </>
  );
}

/** The field that lies over an event's box while its label is typed. */
export function LabelEditor(): ReactNode {
  const draft = useCanvas((state) => state.draft);
  const diagram = useDiagram();
  const occurrence = draft && locate(diagram, draft);
  if (!draft || !occurrence) return null;
  return <Editor draft={draft} occurrence={occurrence} />;
}
