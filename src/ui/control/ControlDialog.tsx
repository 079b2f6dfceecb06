import type { ReactNode } from 'react';
import { setDocumentField } from '../../model/edits/control';
import { edit, useModel } from '../../store/document';
import { Button, closeDialog, Dialog, TextField } from '../kit';
import { AssumptionList, HistoryList } from './lists';
import { SignOffList } from './SignOffList';
import './control.css';

/** Its fields edit the model at once, so that a sign-off is given for what is on screen. */
export function ControlDialog(): ReactNode {
  const model = useModel();
  return (
    <Dialog
      title="Document control"
      description="The diagram’s title block, the report and the workbook of results print what you enter here."
      help="control"
      width={860}
      actions={
        <Button variant="primary" onClick={closeDialog}>
          Done
        </Button>
      }
    >
      <div className="control stack">
        <TextField
          label="Document number"
          value={model.documentNumber ?? ''}
          onChange={(text) =>
            edit(
              'Change the document number',
              (it) => setDocumentField(it, 'documentNumber', text),
              'document number',
            )
          }
        />
        <SignOffList model={model} />
        <HistoryList model={model} />
        <AssumptionList model={model} />
      </div>
    </Dialog>
  );
}
