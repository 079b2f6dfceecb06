import { Download, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted } from '../../model/words';
import { currentModel } from '../../store/document';
import { keepOpenModel } from '../../store/storage/actions';
import { saveNow } from '../../store/storage/autosave';
import { report, useStorage, type Trouble } from '../../store/storage/state';
import { Banner, Button, IconButton } from '../kit';
import { downloadModel } from './downloadModel';
import { showModels } from './ModelsDialog';
import { describeTrouble } from './wording';

function TroubleBanner({ trouble }: { readonly trouble: Trouble }): ReactNode {
  const failed = useStorage(({ status }) => status === 'failed');
  const stranded = useStorage((state) => state.stranded);
  const atRisk = failed || stranded > 0;
  const actions = (
    <>
      {failed && (
        <Button icon={Download} onClick={() => downloadModel(currentModel())}>
          Download the model
        </Button>
      )}
      {(stranded > 0 || trouble.kind === 'full') && <Button onClick={() => showModels()}>Show models</Button>}
      {atRisk && <Button onClick={saveNow}>Try again</Button>}
    </>
  );
  return (
    <Banner tone={atRisk ? 'error' : 'warning'} actions={actions}>
      <strong>{describeTrouble(trouble)}</strong> {failed && 'Your latest edits are not saved. '}
      {stranded > 0 && `Edits to ${counted(stranded, 'other model')} exist in this tab only. `}
      {trouble.kind === 'full'
        ? 'Earlier saves are safe. Delete old models or snapshots to make room.'
        : 'Keep your work in a file.'}
    </Banner>
  );
}

export function StorageBanner(): ReactNode {
  const trouble = useStorage((state) => state.trouble);
  const incident = useStorage((state) => state.incident);
  const deleted = useStorage(({ status }) => status === 'deleted');
  return (
    <>
      {trouble && <TroubleBanner trouble={trouble} />}
      {deleted && (
        <Banner tone="warning" actions={<Button onClick={keepOpenModel}>Save it again</Button>}>
          This model was deleted from the browser’s storage, by another tab or with the site’s data. It now
          exists in this tab only.
        </Banner>
      )}
      {incident && (
        <Banner
          tone={incident.tone}
          actions={
            <>
              <Button onClick={() => showModels(incident.id)}>Show models</Button>
              <IconButton label="Dismiss" icon={X} onClick={() => report(undefined)} />
            </>
          }
        >
          {incident.text}
        </Banner>
      )}
    </>
  );
}
