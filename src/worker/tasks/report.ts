import { gatherEvidence, type ReportProgress, type ReportRequest } from '../../report/evidence';
import { writeReport } from '../../report/report';
import type { TaskContext } from '../protocol';

export async function write(request: ReportRequest, context: TaskContext<ReportProgress>): Promise<string> {
  return writeReport(gatherEvidence(await context.z3(), request, (progress) => context.report(progress)));
}
