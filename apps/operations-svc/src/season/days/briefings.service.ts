import { Injectable } from '@nestjs/common';
import { formatDay, requestProblems, type Download } from '@remise/contracts';
import { DAY_LABELS } from '@remise/contracts/operations/operating-days';
import { PdfRenderer, type Content } from '@remise/documents';
import type { Reader } from '@remise/service';
import { graphBlock, timetableBlock } from '../../dispatch/papers/graph-blocks';
import { RunPapers } from '../../dispatch/papers/run-papers.service';
import { distinct } from '../../master-data/directory/lists';
import { ReservationEntity } from '../../planning/reservations/reservation.entity';
import { takesPlace } from '../../planning/runs/runs.rules';
import { groupsBlock, noticesBlock, runBlock, stationsBlock } from './briefing-blocks';
import { DayViews } from './day-views.service';

/** The paper that everyone on duty gets. Each tab is printed only for someone who may view it. */
@Injectable()
export class Briefings {
  constructor(
    private readonly days: DayViews,
    private readonly papers: RunPapers,
    private readonly pdf: PdfRenderer,
  ) {}

  async download(reader: Reader, date: string, complete: boolean): Promise<Download> {
    const { ctx } = reader;
    const { language } = ctx;
    const day = await this.days.day(reader, date);
    const plans = day.plans.filter(({ run }) => takesPlace(run));
    // A brake sheet never rests on old data.
    if (complete && plans.some(({ outdated }) => outdated))
      throw requestProblems.serviceDown({ service: 'maintenance' });
    const runId = ctx.can('runs.reservations:view') ? plans.map(({ run }) => run.id) : [];
    const booked = await reader.find(
      ReservationEntity,
      { runId, active: true, waiting: false },
      'name',
    );
    const { list, annexes } = await this.papers.attachments(ctx, complete ? plans : []);
    const content: Content[] = [
      noticesBlock(day, language),
      (day.graphs ?? []).map((graph) => [
        graphBlock(graph, language),
        timetableBlock(graph, language),
      ]),
      day.runs.flatMap((run) =>
        plans.filter((plan) => plan.run.id === run.id).map((plan) => runBlock(ctx, run, plan)),
      ),
      ctx.can('runs.crew:view') ? stationsBlock(day, language) : [],
      groupsBlock(ctx, plans, booked),
      list,
    ];
    for (const plan of complete ? plans : [])
      content.push(await this.papers.brakePages(reader, plan));
    const title = `${DAY_LABELS.briefing[language]} ${formatDay(date)}`;
    const subtitle = distinct(day.runs.map((run) => run.patternName || run.title)).join(' · ');
    return this.pdf.download(ctx, { title, subtitle, content }, annexes);
  }
}
