import { Injectable } from '@nestjs/common';
import { LIMITS, defineTexts, translate, type Download, type StoredFile } from '@remise/contracts';
import { BRAKE_LABELS } from '@remise/contracts/operations/brakes';
import { DAY_LABELS } from '@remise/contracts/operations/operating-days';
import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import { runFiles } from '@remise/contracts/operations/runs';
import { INK, PdfRenderer, heading, table, type Content } from '@remise/documents';
import { Bus, unlessDown, type Context, type Reader } from '@remise/service';
import { Crews } from '../../crew/duties/crews.service';
import { activeLines } from '../../master-data/lines/named-lines';
import { rulesOf } from '../../master-data/operating-rules/rules-of-club';
import { brakeSheet } from '../../planning/brakes/brake-sheet';
import { brakesOf } from '../../planning/brakes/brakes.rules';
import type { Plan } from '../../planning/itinerary/plan';
import { Plans } from '../../planning/itinerary/plans.service';
import { paperOfRun } from '../../planning/runs/run-paper';
import { graphsOf } from '../../planning/tracks/tracks';
import { trainsOf } from '../../planning/trains/trains.rules';
import { RunViews } from '../run-commands/run-views.service';
import { consistBlock, crewTable, detailsBlock, routeBlock, stopNotes } from './day-papers';
import { timetableBlock } from './graph-blocks';

const TEXTS = defineTexts({
  title: { de: 'Fahrtunterlagen', en: 'Day’s papers', fr: 'Documents de course' },
  attachments: DAY_LABELS.attachments,
  file: { de: 'Datei', en: 'File', fr: 'Fichier' },
  note: RUN_LABELS.note,
  apart: {
    de: 'Nicht beigefügt; bitte einzeln herunterladen.',
    en: 'Not appended; please download it by itself.',
    fr: 'Non jointe ; veuillez la télécharger séparément.',
  },
  unknown: {
    de: 'Die Anhänge sind gerade nicht erreichbar und fehlen hier.',
    en: 'The attachments cannot be reached just now, and are missing here.',
    fr: 'Les annexes sont inaccessibles pour l’instant, et manquent ici.',
  },
});

/** A paper takes along attachments up to this size in all. */
const ANNEX_BYTES = 40 * 2 ** 20;
const PRINTABLE = /^(application\/pdf|image\/(?!svg).*)$/;

/** What a trainset takes along. Each tab is printed only for someone who may view it. */
@Injectable()
export class RunPapers {
  constructor(
    private readonly bus: Bus,
    private readonly plans: Plans,
    private readonly crews: Crews,
    private readonly views: RunViews,
    private readonly pdf: PdfRenderer,
  ) {}

  async download(reader: Reader, id: string): Promise<Download> {
    const { ctx } = reader;
    const { language } = ctx;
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
    if (ctx.can('runs.route:view')) content.push(await this.timetable(reader, plan));
    if (ctx.can('runs.consist:view'))
      content.push(consistBlock(plan, language, ctx.can('runs.route:view')));
    if (ctx.can('runs.crew:view')) {
      const duties = await this.crews.ofRun(reader, plan.run);
      content.push(heading(RUN_LABELS.crew[language]), crewTable(duties, language));
    }
    const { list, annexes } = await this.attachments(ctx, [plan]);
    content.push(list, await this.brakePages(reader, plan));
    return this.pdf.download(ctx, paperOfRun(ctx, TEXTS.title, plan.run, content), annexes);
  }

  async brakePages(reader: Reader, plan: Plan): Promise<Content> {
    const { ctx } = reader;
    const brakes = brakesOf(plan, await rulesOf(reader), ctx.language, ctx.can('runs.route:view'));
    if (!ctx.can('runs.brakes:view') || brakes.sheets.length === 0) return [];
    const text = `${BRAKE_LABELS.sheet[ctx.language]}: ${plan.run.title}`;
    return [
      { text, fontSize: 15, bold: true, pageBreak: 'before' },
      brakeSheet(brakes, ctx.language),
    ];
  }

  /** The runs' attachments: a list of them all, and those that can follow as pages. */
  async attachments(
    ctx: Context,
    plans: readonly Plan[],
  ): Promise<{ list: Content; annexes: StoredFile[] }> {
    const t = translate(TEXTS, ctx.language);
    const owners = ctx.can(runFiles.view) ? plans.map(({ run }) => run.id) : [];
    const pages = await unlessDown(
      Promise.all(
        owners.map((ownerId) =>
          this.bus.call(ctx, runFiles.operations.list, { ownerId, limit: LIMITS.pageRows }),
        ),
      ),
    );
    if (!pages)
      return { list: { text: t.unknown, color: INK.alert, margin: [0, 14, 0, 0] }, annexes: [] };
    const annexes: StoredFile[] = [];
    let room = ANNEX_BYTES;
    const rows = pages
      .flatMap(({ items }) => items)
      .map((file) => {
        if (!PRINTABLE.test(file.mediaType) || file.size > room)
          return ['', file.name, `${file.caption} ${t.apart}`.trim()];
        room -= file.size;
        return [annexes.push(file), file.name, file.caption];
      });
    const columns = [
      { title: '' },
      { title: t.file, width: 220 },
      { title: t.note, width: '*' as const },
    ];
    return { list: rows.length > 0 ? [heading(t.attachments), table(columns, rows)] : [], annexes };
  }

  /** Several trains stand side by side, if that shows every stop of theirs. */
  private async timetable(reader: Reader, plan: Plan): Promise<Content> {
    const { language } = reader.ctx;
    const isTimed = plan.stops.every(({ arrival, departure }) => arrival ?? departure);
    const { graphs } = graphsOf(await activeLines(reader), [plan], plan.run.day, language);
    const whole = graphs.findLast(({ places }) =>
      plan.stops.every((stop) => places.some(({ name }) => name === stop.name)),
    );
    return whole && isTimed && trainsOf(plan).length > 1
      ? [timetableBlock(whole, language), stopNotes(plan, language)]
      : routeBlock(plan, language);
  }
}
