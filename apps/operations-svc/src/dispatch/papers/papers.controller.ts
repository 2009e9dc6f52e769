import { Controller } from '@nestjs/common';
import { defineTexts, type ById, type Download } from '@remise/contracts';
import { BRAKE_LABELS } from '@remise/contracts/operations/brakes';
import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import { runs } from '@remise/contracts/operations/runs';
import { PdfRenderer, heading, type Content } from '@remise/documents';
import { Context, Handles, Store } from '@remise/service';
import { rulesOf } from '../../master-data/operating-rules/rules-of-club';
import { brakeSheet } from '../../planning/brakes/brake-sheet';
import { brakesOf } from '../../planning/brakes/brakes.rules';
import { Crews } from '../../crew/duties/crews.service';
import { Plans } from '../../planning/itinerary/plans.service';
import { paperOfRun } from '../../planning/runs/run-paper';
import { RunViews } from '../run-commands/run-views.service';
import { consistBlock, crewTable, detailsBlock, routeBlock } from './day-papers';

const TEXTS = defineTexts({
  title: { de: 'Fahrtunterlagen', en: 'Day’s papers', fr: 'PdfRenderer de course' },
});

@Controller()
export class PapersController {
  constructor(
    private readonly store: Store,
    private readonly plans: Plans,
    private readonly crews: Crews,
    private readonly views: RunViews,
    private readonly pdf: PdfRenderer,
  ) {}

  /** Each tab is printed only for someone who may view it. */
  @Handles(runs.papers)
  async papers(ctx: Context, { id }: ById): Promise<Download> {
    const { language } = ctx;
    const reader = this.store.read(ctx);
    const plan = await this.plans.current(reader, id);
    const content: Content[] = [];
    if (ctx.can('runs.details:view')) {
      const { departure, arrival, ...run } = await this.views.one(reader, plan.run);
      content.push(
        detailsBlock(
          { ...run, ...(ctx.can('runs.route:view') && { departure, arrival }) },
          language,
        ),
      );
    }
    if (ctx.can('runs.route:view')) content.push(routeBlock(plan, language));
    if (ctx.can('runs.consist:view')) content.push(consistBlock(plan, language));
    if (ctx.can('runs.crew:view')) {
      const duties = await this.crews.ofRun(reader, plan.run);
      content.push(heading(RUN_LABELS.crew[language]), crewTable(duties, language));
    }
    const brakes = brakesOf(plan, await rulesOf(reader), language);
    if (ctx.can('runs.brakes:view') && brakes.sections.length > 0) {
      const text = BRAKE_LABELS.sheet[language];
      content.push({ text, fontSize: 15, bold: true, pageBreak: 'before' });
      content.push(brakeSheet(brakes, language));
    }
    return this.pdf.download(ctx, paperOfRun(ctx, TEXTS.title, plan.run, content));
  }
}
