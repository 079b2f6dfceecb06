import { ArrowRight, X } from 'lucide-react';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import { faultsOf, pairFaults, suggestPairs, type Pairs } from '../../analysis/compare/pairing';
import { pairsSavedElsewhere } from '../../analysis/compare/savedPairs';
import { checkFileSize } from '../../formats/limits';
import { readPairs, writePairs } from '../../formats/pairs';
import { expandCommonCauses } from '../../model/commonCause';
import { messageOf } from '../../model/errors';
import { captionIn, eventNamed } from '../../model/model';
import { counted } from '../../model/words';
import { currentModel } from '../../store/document';
import { setPairs, type Question } from '../../store/results/compare';
import {
  Banner,
  Button,
  Dialog,
  download,
  EventCaption,
  EventPicker,
  fileNameFor,
  IconButton,
  Tag,
  useForm,
  VirtualList,
} from '../kit';

export function PairsDialog({
  question: { original, revised, pairs: given },
}: {
  readonly question: Question;
}): ReactNode {
  const [before, after] = useMemo(() => [faultsOf(original), faultsOf(revised)], [original, revised]);
  const [suggested] = useState(() => {
    const saved = pairsSavedElsewhere(currentModel(), pairFaults(before, after, given));
    return new Map([...saved, ...suggestPairs(pairFaults(before, after, new Map([...given, ...saved])))]);
  });
  // A pair that was given and names no fault of these goals gives way to a suggestion for the same name.
  const partners = new Set(suggested.values());
  const offered = [...new Map([...[...given].filter(([, to]) => !partners.has(to)), ...suggested])];
  const subject = ['pairs', offered, ...[before, after].map((faults) => faults.map(({ name }) => name))];
  const form = useForm(subject, { pairs: offered });
  const pairs: Pairs = new Map(form.values.pairs);
  const enter = (next: Pairs): void => form.set({ pairs: [...next] });
  const [error, setError] = useState<string>();
  const input = useRef<HTMLInputElement>(null);
  const { paired, onlyOriginal, onlyNew } = pairFaults(before, after, pairs);
  const candidates = new Set(after.map(({ name }) => name));
  // Events that have a namesake need no attention, so they come last.
  const rows = before.toSorted((a, b) => Number(candidates.has(a.name)) - Number(candidates.has(b.name)));

  const pair = (from: string, to: string | undefined): void => {
    const others = [...pairs].filter(([a, b]) => a !== from && b !== to);
    enter(new Map(to === undefined ? others : [...others, [from, to]]));
  };
  const load = async (file: File | undefined): Promise<void> => {
    if (!file) return;
    try {
      checkFileSize(file.name, file.size);
      enter(readPairs({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }));
      setError(undefined);
    } catch (cause) {
      setError(messageOf(cause));
    }
  };
  const actions = (
    <>
      <Button onClick={() => input.current?.click()}>Load a table…</Button>
      <Button
        onClick={() => download(fileNameFor(revised.model, '-pairs.csv'), writePairs(paired), 'text/csv')}
      >
        Save as a table
      </Button>
      <span className="grow" />
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) => void load(target.files?.[0]).then(() => (target.value = ''))}
      />
    </>
  );
  return (
    <Dialog
      help="pairing"
      form={form}
      title="Pair events"
      description="Say which faults are the same in both trees. Equal names pair by themselves. Check each suggestion: it rests on words alone, or on another comparison."
      width={880}
      actions={actions}
      submit={{ label: 'Use these pairs', run: () => setPairs(pairs) }}
    >
      {error && <Banner tone="error">{error}</Banner>}
      <VirtualList className="pair-list" items={rows} rowHeight={34}>
        {(fault) => {
          const partner = paired.get(fault.name);
          return (
            <div className="pair">
              <div className="row">
                <EventCaption event={eventNamed(expandCommonCauses(original.model), fault.name)} />
              </div>
              <ArrowRight className="muted" />
              <EventPicker
                label={`Partner of ${captionIn(original.model.events, fault)}`}
                hideLabel
                placeholder="No partner"
                model={expandCommonCauses(revised.model)}
                value={partner}
                first={onlyNew.map(({ name }) => name)}
                filter={({ name }) => candidates.has(name)}
                onChange={(to) => pair(fault.name, to)}
              />
              <div className="row">
                {pairs.has(fault.name) && (
                  <IconButton
                    label={`Unpair ${captionIn(original.model.events, fault)}`}
                    icon={X}
                    onClick={() => pair(fault.name, undefined)}
                  />
                )}
                {partner !== undefined && suggested.get(fault.name) === partner && (
                  <Tag tone="info">Suggested</Tag>
                )}
              </div>
            </div>
          );
        }}
      </VirtualList>
      <p className="muted" role="status">
        {counted(paired.size, 'pair')}. Left over: {onlyOriginal.length} in the original, {onlyNew.length} in
        the new tree
        {onlyNew.length > 0 &&
          ` (${onlyNew
            .slice(0, 12)
            .map((fault) => captionIn(revised.model.events, fault))
            .join('; ')}${onlyNew.length > 12 ? '; …' : ''})`}
        .
      </p>
    </Dialog>
  );
}
