import { Download } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { fmeaOf } from '../../derive/behaviour/fmea';
import { searchText, setText } from '../../derive/behaviour/wording';
import { currentModel } from '../../store/document';
import { Button, download, fileNameFor, Tag } from '../kit';
import { FaultNames, showWitness, useFaultLabels, type SetsProps } from './SetList';

export function FmeaTable({ dcca, stale }: SetsProps): ReactNode {
  const rows = useMemo(() => fmeaOf(dcca), [dcca]);
  const labels = useFaultLabels(dcca.faults);
  const exportTable = async (): Promise<void> => {
    const { writeTable } = await import('../../formats/table/rows');
    const table = [
      ['Fault', 'Description', 'Hazard', 'Effect by itself', 'Smallest critical set', 'Critical sets'],
      ...rows.map(({ fault, effect, smallest, setCount }) => [
        fault,
        labels.get(fault) ?? '',
        dcca.hazard,
        effect,
        smallest ? setText(smallest) : '',
        setCount,
      ]),
      ...[...(dcca.complete ? [] : [searchText(dcca)]), ...dcca.warnings].map((caveat) => [caveat]),
    ];
    download(fileNameFor(currentModel(), '-fmea.csv'), writeTable(table, ','), 'text/csv');
  };
  return (
    <>
      <div className="behaviour-scroll" role="group" aria-label="FMEA" tabIndex={0}>
        <table className="behaviour-table" aria-label="Failure modes and effects">
          <thead>
            <tr>
              <th>Failure mode</th>
              <th>Effect by itself</th>
              <th className="numeric">Sets</th>
              <th>Witness</th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ fault, effect, smallest, setCount }) => (
              <tr key={fault}>
                <th scope="row">
                  <FaultNames set={[fault]} labels={labels} />
                </th>
                <td className={stale ? 'muted' : undefined}>
                  {smallest?.length === 1 ? <Tag tone="error">{effect}</Tag> : effect}
                </td>
                <td className="numeric">{setCount.toLocaleString('en-US')}</td>
                <td>
                  {smallest && (
                    <Button
                      variant="quiet"
                      disabled={stale}
                      aria-label={`Show the run for ${fault}`}
                      onClick={() => showWitness(smallest)}
                    >
                      Show the run
                    </Button>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="behaviour-hint">
        <Button variant="quiet" icon={Download} disabled={stale} onClick={() => void exportTable()}>
          Export as CSV
        </Button>
      </div>
    </>
  );
}
