import { fileOpen } from 'browser-fs-access';
import { cutSetHighlight } from '../../analysis/numbers/highlight';
import { addCriticalSets, generateTree } from '../../derive/behaviour/tree/build';
import { hazardGoal } from '../../derive/behaviour/tree/pairing';
import type { Dcca, NeedlessSet } from '../../derive/behaviour/types';
import { setText } from '../../derive/behaviour/wording';
import { checkFileSize } from '../../formats/limits';
import { decodeText } from '../../formats/text';
import { messageOf } from '../../model/errors';
import { captionOf } from '../../model/model';
import { currentModel, edit, useDocument } from '../../store/document';
import { notify } from '../../store/notices';
import { checkDrawnTree, currentSets, editBehaviour } from '../../store/results/behaviour';
import { revealEvent, setHighlight, showMode, useView } from '../../store/view';
import { unlessDismissed } from '../files/target';

/** Takes the place of the behaviour alone, and leaves the tree. */
export async function importSmv(): Promise<void> {
  try {
    const file = await unlessDismissed(fileOpen({ extensions: ['.smv'], description: 'SMV state machine' }));
    if (!file) return;
    checkFileSize(file.name, file.size);
    const { text, notices } = decodeText({
      name: file.name,
      bytes: new Uint8Array(await file.arrayBuffer()),
    });
    editBehaviour('Import a state machine', { source: text, hazard: undefined, faults: undefined });
    for (const { message } of notices) notify('info', message);
  } catch (error) {
    notify('error', messageOf(error));
  }
}

export async function generateFromSets(): Promise<void> {
  const dcca = await currentSets(false);
  if (!dcca || dcca.error) return;
  let goal = '';
  const added = edit('Generate tree', (model) => {
    const generated = generateTree(model, dcca);
    goal = generated.goal;
    // A goal that was drawn for the hazard stays the one that is checked.
    const behaviour = { ...generated.model.behaviour!, goal: hazardGoal(model, dcca.hazard) ?? goal };
    return { ...generated.model, behaviour };
  });
  if (added) revealEvent(goal);
}

export function addMissing(goal: string, { faults }: Dcca, sets: Dcca['criticalSets']): void {
  const label = sets.length === 1 ? 'Add a missing set' : 'Add the missing sets';
  if (edit(label, (model) => addCriticalSets(model, goal, faults, sets))) void checkDrawnTree();
}

const NEEDLESS = 'The tree says that this causes the hazard, but no run reaches it with these faults alone.';

export function showNeedless(top: string, { events }: NeedlessSet): void {
  const model = currentModel();
  const title = `Needless cut set: ${setText(events.map((event) => captionOf(model, event)))}`;
  setHighlight({ ...cutSetHighlight(model, top, events), title, sentence: NEEDLESS });
  showMode('tree');
}

// The view drops a highlight when the tree changes, but this one rests on the behaviour too.
useDocument.subscribe(({ model }, previous) => {
  if (model.behaviour !== previous.model.behaviour && useView.getState().highlight?.sentence === NEEDLESS)
    setHighlight(null);
});
