import { Controller } from '@nestjs/common';
import type { Download, InputOf } from '@remise/contracts';
import { closing, type YearReport } from '@remise/contracts/operations/closing';
import { PdfRenderer } from '@remise/documents';
import { Context, Directory, Handles, Store, sql } from '@remise/service';
import { ClosingEntity } from '../closing/closing.entity';
import { groupedBy } from '../../master-data/directory/lists';
import { RunEntity } from '../../planning/runs/run.entity';
import { reportPaper } from './report-paper';
import { yearReport } from './report.rules';

type Query = InputOf<typeof closing.report>;

@Controller()
export class ReportController {
  constructor(
    private readonly store: Store,
    private readonly directory: Directory,
    private readonly pdf: PdfRenderer,
  ) {}

  @Handles(closing.report)
  async report(ctx: Context, { year }: Query): Promise<YearReport> {
    const reader = this.store.read(ctx);
    const inYear = sql`t.day BETWEEN ${`${year}-01-01`} AND ${`${year}-12-31`}`;
    const runs = await reader.find(RunEntity, sql`t.status = 'closed' AND ${inYear}`, 'day');
    const closings = await reader.find(ClosingEntity, { runId: runs.map(({ id }) => id) });
    const closingOf = groupedBy(closings, ({ runId }) => runId);
    const operatorIds = runs.map(({ operatorId }) => operatorId);
    const nameOf = await this.directory.names(ctx, 'addresses', operatorIds);
    const closed = runs.flatMap(({ id, day, operatorId }) =>
      closingOf(id).map((figures) => ({ ...figures, day, operatorName: nameOf(operatorId) })),
    );
    return yearReport(year, closed);
  }

  @Handles(closing.reportPaper)
  async paper(ctx: Context, query: Query): Promise<Download> {
    const report = await this.report(ctx, query);
    const operators = ctx.can('runs.details:view') ? report.operators : undefined;
    return this.pdf.download(ctx, reportPaper({ ...report, operators }, ctx.language));
  }
}
