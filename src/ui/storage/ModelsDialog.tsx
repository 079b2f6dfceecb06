import { Command } from 'cmdk';
import { FolderClock, TriangleAlert } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { counted } from '../../model/words';
import { openStored } from '../../store/storage/actions';
import { inTurn, saveNow, unsavedSessions } from '../../store/storage/autosave';
import { listModels } from '../../store/storage/models';
import { formatTime, useStorage } from '../../store/storage/state';
import { Banner, closeDialog, Dialog, EmptyState, openDialog, Tag } from '../kit';
import { ModelDetails, type Listed } from './ModelDetails';
import { useStored } from './useStored';
import { describeError } from './wording';
import './storage.css';

/** The stored models, after those whose latest edits are in this tab only. */
async function readList(): Promise<{ models: Listed[]; failure?: string }> {
  let failure: string | undefined;
  const stored = await inTurn(listModels).catch((error: unknown) => {
    failure = describeError(error);
    return [];
  });
  const unsaved = unsavedSessions()
    .filter(({ failed }) => failed)
    .map(({ id, source, model }) => ({
      id,
      source,
      title: model.title,
      events: model.events.size,
      unsaved: true,
    }));
  return { models: [...unsaved, ...stored.filter(({ id }) => !unsaved.some((it) => it.id === id))], failure };
}

function ModelRow({ model, isOpen }: { readonly model: Listed; readonly isOpen: boolean }): ReactNode {
  const { title, events, savedAt, source, unsaved } = model;
  const details = [savedAt && formatTime(savedAt), savedAt !== 0 && counted(events, 'event'), source];
  return (
    <>
      <span className="row">
        <strong className="grow ellipsis">{title || 'Untitled'}</strong>
        {isOpen && <Tag>In this tab</Tag>}
        {unsaved && (
          <Tag tone="error" icon={TriangleAlert}>
            Not saved
          </Tag>
        )}
      </span>
      <span className="muted ellipsis">{details.filter(Boolean).join(' · ')}</span>
    </>
  );
}

function ModelsDialog({ first }: { readonly first: string }): ReactNode {
  const openId = useStorage((state) => state.openId);
  const list = useStored(readList);
  const [query, setQuery] = useState('');
  const [chosenId, setChosenId] = useState(first);
  const [refusal, setRefusal] = useState<string>();
  const found = (list?.models ?? []).filter(({ title, source }) =>
    `${title} ${source}`.toLowerCase().includes(query.trim().toLowerCase()),
  );
  const chosen = found.find(({ id }) => id === chosenId) ?? found[0];
  const attempt = (action: () => Promise<unknown>): void => {
    setRefusal(undefined);
    action().catch((error: unknown) => setRefusal(describeError(error)));
  };
  const open = (id: string): void => attempt(() => openStored(id).then(closeDialog));
  const problem = refusal ?? list?.failure;
  return (
    <Dialog
      help="storage"
      title="Recent models and snapshots"
      description="They are kept in this browser only, and go if its site data is cleared. Keep a file of what matters."
      width={920}
    >
      {problem && <Banner tone="error">{problem}</Banner>}
      <div className="models">
        <Command
          className="finder models-list"
          label="Find a model"
          shouldFilter={false}
          value={chosen?.id ?? ''}
          onValueChange={setChosenId}
          disablePointerSelection
        >
          <Command.Input
            value={query}
            onValueChange={setQuery}
            placeholder="Find a model"
            onKeyDown={({ key }) => key === 'Enter' && chosen && open(chosen.id)}
          />
          <Command.List label="Models">
            {found.map((model) => (
              <Command.Item
                key={model.id}
                value={model.id}
                className="menu-item"
                onDoubleClick={() => open(model.id)}
              >
                <ModelRow model={model} isOpen={model.id === openId} />
              </Command.Item>
            ))}
          </Command.List>
        </Command>
        {chosen && (
          <ModelDetails
            key={chosen.id}
            model={chosen}
            isOpen={chosen.id === openId}
            onOpen={() => open(chosen.id)}
            attempt={attempt}
          />
        )}
        {list && !chosen && (
          <EmptyState icon={FolderClock} title={query ? 'No model matches' : 'No models yet'}>
            A model is listed here as soon as you edit it, or open it from a file.
          </EmptyState>
        )}
      </div>
    </Dialog>
  );
}

/** Shows the list of models, at the given one or else the open one. */
export function showModels(id = useStorage.getState().openId): void {
  void saveNow();
  openDialog(<ModelsDialog first={id} />);
}
