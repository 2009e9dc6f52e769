import { Injectable } from '@nestjs/common';
import type { InputOf, Page } from '@remise/contracts';
import type { crew, Duty } from '@remise/contracts/operations/crew';
import type { PartOfRun } from '@remise/contracts/operations/run-parts';
import { askAhead, Directory, Store, type Context, type Transaction } from '@remise/service';
import { changeablePart, changeableRun } from '../../planning/runs/run-parts';
import { RunEntity } from '../../planning/runs/run.entity';
import { changeDuty } from '../../planning/schedule/change-duty';
import { dutyTimesOn, type Span } from '../../planning/schedule/schedule.rules';
import { Schedule } from '../../planning/schedule/schedule.service';
import { DutyTemplateEntity } from '../duty-templates/duty-template.entity';
import { lacking } from './crew.rules';
import { Crews } from './crews.service';
import { DutyEntity } from './duty.entity';
import { PlaceEntity } from '../../master-data/places/place.entity';

type References = Partial<Pick<DutyEntity, 'functionId' | 'userId'>>;

const spanOn = (ctx: Context, run: RunEntity, duty: Parameters<typeof dutyTimesOn>[1]): Span =>
  dutyTimesOn(run.day, duty, ctx.club.timeZone);

/** Plans a run’s duties, so that nobody is in two places at once. */
@Injectable()
export class Duties {
  constructor(
    private readonly store: Store,
    private readonly crews: Crews,
    private readonly schedule: Schedule,
    private readonly directory: Directory,
  ) {}

  async list(ctx: Context, { runId, inactive }: InputOf<typeof crew.list>): Promise<Page<Duty>> {
    const reader = this.store.read(ctx);
    const items = await this.crews.ofRun(reader, await reader.get(RunEntity, runId), !inactive);
    return { items, total: items.length };
  }

  async create(ctx: Context, input: InputOf<typeof crew.create>): Promise<Duty> {
    await askAhead(ctx, () => this.checkReferences(ctx, input, {}));
    return this.change(ctx, async (tx) => {
      const run = await changeableRun(tx, { id: input.runId });
      await this.checkReferences(ctx, input, {});
      if (input.placeId) await tx.reference(PlaceEntity, input.placeId, 'placeId');
      return tx.insert(DutyEntity, { ...input, ...spanOn(ctx, run, input) });
    });
  }

  async applyTemplate(
    ctx: Context,
    { runId, templateId }: InputOf<typeof crew.applyTemplate>,
  ): Promise<Page<Duty>> {
    await this.store.write(ctx, async (tx) => {
      const run = await changeableRun(tx, { id: runId });
      const { duties } = await tx.reference(DutyTemplateEntity, templateId, 'templateId');
      const present = await tx.find(DutyEntity, { runId, active: true });
      const rows = lacking(duties, present).map((duty) => ({
        ...duty,
        runId,
        ...spanOn(ctx, run, duty),
      }));
      await tx.insertMany(DutyEntity, rows);
    });
    return this.list(ctx, { runId, inactive: false });
  }

  async update(ctx: Context, input: InputOf<typeof crew.update>): Promise<Duty> {
    await askAhead(ctx, async () =>
      this.checkReferences(ctx, input, await this.store.read(ctx).get(DutyEntity, input.id)),
    );
    return this.change(ctx, async (tx) => {
      const { run, part } = await changeablePart(tx, DutyEntity, input);
      await this.checkReferences(ctx, input, part);
      if (input.placeId && input.placeId !== part.placeId)
        await tx.reference(PlaceEntity, input.placeId, 'placeId');
      return changeDuty(tx, input, { ...input, ...spanOn(ctx, run, { ...part, ...input }) });
    });
  }

  deactivate(ctx: Context, target: PartOfRun): Promise<Duty> {
    return this.change(ctx, async (tx) => {
      await changeablePart(tx, DutyEntity, target);
      return tx.deactivate(DutyEntity, target.id);
    });
  }

  restore(ctx: Context, target: PartOfRun): Promise<Duty> {
    return this.change(ctx, async (tx) => {
      const { run } = await changeablePart(tx, DutyEntity, target);
      const duty = await tx.restore(DutyEntity, target.id);
      // The run may have moved to another day while the duty was inactive.
      return changeDuty(tx, duty, spanOn(ctx, run, duty));
    });
  }

  private async change(
    ctx: Context,
    save: (tx: Transaction) => Promise<DutyEntity>,
  ): Promise<Duty> {
    const { id, runId, active } = await this.store.write(ctx, async (tx) => {
      await this.schedule.lock(tx);
      const duty = await save(tx);
      await this.schedule.checkPeople(tx, [duty.runId], [duty.id]);
      return duty;
    });
    const { items } = await this.list(ctx, { runId, inactive: !active });
    return items.find((duty) => duty.id === id) as Duty;
  }

  private async checkReferences(
    ctx: Context,
    input: References,
    before: References,
  ): Promise<void> {
    if (input.functionId !== before.functionId)
      await this.directory.ensureActive(ctx, 'functions', [['functionId', input.functionId]]);
    if (input.userId !== before.userId)
      await this.directory.ensureActive(ctx, 'people', [['userId', input.userId]]);
  }
}
