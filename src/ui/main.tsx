import { resolveCommands } from './measures/resolve/commands';
import './styles/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { messageOf } from '../model/errors';
import { createModel } from '../model/model';
import { openModel } from '../store/document';
import { notify } from '../store/notices';
import { behaviourCommands } from './behaviour/commands';
import { canvasCommands } from './canvas/commands';
import { checkCommands } from './check/commands';
import { startCheck } from './check/start';
import { startKeys } from './commands/keys';
import { registerCommands } from './commands/registry';
import { controlCommands } from './control/commands';
import { designCommands } from './design/commands';
import { startClipboard } from './editing/clipboard';
import { editingCommands } from './editing/commands';
import { fileCommands } from './files/commands';
import { openServedFile } from './files/served';
import { manualCommands } from './manual/commands';
import { startManual } from './manual/state';
import { measureCommands } from './measures/commands';
import { numbersCommands } from './numbers/commands';
import { startOffline } from './offline/start';
import { reportCommands } from './report/commands';
import { shareCommands } from './share/commands';
import { openLinkedModel, watchAddress } from './share/start';
import { App } from './shell/App';
import { shellCommands } from './shell/commands';
import { openExample } from './shell/examples';
import { Guarded } from './shell/Guarded';
import { treeCommands } from './sidebar/commands';
import { storageCommands } from './storage/commands';
import { restoreLastModel, startStorage } from './storage/start';
import { startTheme } from './styles/theme';

async function openFirstModel(): Promise<void> {
  try {
    const opened = (await openLinkedModel()) || (await openServedFile()) || (await restoreLastModel());
    if (!opened) await openExample('lung-assist');
  } catch (error) {
    notify('error', messageOf(error));
    openModel(createModel(), { kind: 'blank' });
  }
}

registerCommands(
  [
    shellCommands,
    canvasCommands,
    editingCommands,
    measureCommands,
    treeCommands,
    reportCommands,
    fileCommands,
    shareCommands,
    storageCommands,
    controlCommands,
    checkCommands,
    resolveCommands,
    numbersCommands,
    designCommands,
    behaviourCommands,
    manualCommands,
  ].flat(),
);
startTheme();
startKeys();
startManual();
startClipboard();
startStorage();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Guarded>
      <App />
    </Guarded>
  </StrictMode>,
);

// These fetch Z3, which must not delay the first paint.
void openFirstModel().then(() => {
  startCheck();
  startOffline();
  watchAddress();
});
