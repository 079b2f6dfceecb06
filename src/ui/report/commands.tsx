import { FileText } from 'lucide-react';
import type { Command } from '../commands/registry';
import { openDialog } from '../kit';

async function openReportDialog(): Promise<void> {
  const { ReportDialog } = await import('./ReportDialog');
  openDialog(<ReportDialog />);
}

export const reportCommands: readonly Command[] = [
  {
    id: 'export-report',
    title: 'Export the report…',
    group: 'Export',
    section: 1,
    icon: FileText,
    run: openReportDialog,
  },
];
