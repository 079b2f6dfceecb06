import { readFaultline } from '../../formats/faultline/read';
import { openModel } from '../../store/document';
import { showMode, type Mode } from '../../store/view';

interface Example {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly mode: Mode;
}

export const EXAMPLES: readonly Example[] = [
  {
    id: 'lung-assist',
    title: 'Lung assist',
    summary: 'Two safety measures fight over the blood flow, and one leak gets through.',
    mode: 'tree',
  },
  {
    id: 'pressure-tank',
    title: 'Pressure tank',
    summary: 'The classic tree of NUREG-0492. Three single faults rupture the tank.',
    mode: 'tree',
  },
  {
    id: 'redundant-cooling',
    title: 'Redundant cooling',
    summary: 'A plain redundant system with a 2-of-3 vote. It is single-fault safe.',
    mode: 'tree',
  },
  {
    id: 'networked-lung-assist',
    title: 'Networked lung assist',
    summary: 'Illustrative: ten measures say what they demand, and the check finds their conflicts.',
    mode: 'tree',
  },
  {
    id: 'esfas',
    title: 'Safety injection (ESFAS)',
    summary: 'Derive a tree from a design, and compare it with the original.',
    mode: 'design',
  },
  {
    id: 'railroad-crossing',
    title: 'Railroad crossing',
    summary: 'Find every cause from a state machine, and hold a drawn tree to them.',
    mode: 'behaviour',
  },
];

export async function openExample(id: string): Promise<void> {
  const name = `${id}.faultline`;
  const response = await fetch(`examples/${name}`);
  if (!response.ok) throw new Error(`The example "${id}" could not be loaded (HTTP ${response.status}).`);
  openModel(readFaultline(await response.text(), { file: name }), { kind: 'example', name: id });
  showMode(EXAMPLES.find((example) => example.id === id)?.mode ?? 'tree');
}
