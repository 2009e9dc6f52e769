import { randomUUID } from 'node:crypto';
import { dayOf, formatInstant } from '@remise/contracts';
import { componentProblems as problems } from '@remise/contracts/maintenance/component-problems';
import { MAX_TREE_DEPTH, type Dated, type Place } from '@remise/contracts/maintenance/components';
import type { LogKind } from '@remise/contracts/maintenance/logbook';
import type { Reader, Transaction } from '@remise/service';
import { momentOf } from '../days/days.rules';
import { log } from '../logbook/log';
import { VehicleEntity } from '../vehicles/vehicle.entity';
import { ComponentEntity, FittingEntity } from './component.entity';
import { placeName, storedLocationOf } from './places';
import { containmentsOf, treeOf } from './tree';

export const isFitted = ({ parentId, vehicleId }: Place): boolean => Boolean(parentId ?? vehicleId);

export async function checkNotFitted(
  reader: Reader,
  component: ComponentEntity,
  field = 'id',
): Promise<void> {
  if (!isFitted(component)) return;
  throw problems
    .alreadyFitted({ name: component.name, place: await placeName(reader, component) })
    .at(field);
}

/** One dated change of places. It writes the fittings and the transactions that go with it. */
export class Move {
  private readonly id = randomUUID();

  private constructor(
    private readonly tx: Transaction,
    private readonly moment: string,
    private readonly remark?: string,
  ) {}

  /** A component's moves are recorded in their order, so that its history never has two places. */
  static async of(tx: Transaction, dated: Dated, ...components: ComponentEntity[]): Promise<Move> {
    const { timeZone } = tx.ctx.club;
    let moment = momentOf(dated, timeZone, new Date());
    for (const { id, name } of components) {
      for (const { fittedAt, removedAt } of await tx.find(FittingEntity, { componentId: id })) {
        const last = removedAt ?? fittedAt;
        if (last <= moment) continue;
        if (dated.time !== undefined || dayOf(last, timeZone) !== dayOf(moment, timeZone))
          throw problems.beforeLastMove({ name, moment: formatInstant(last, timeZone) }).at('day');
        moment = last;
      }
    }
    return new Move(tx, moment, dated.remark);
  }

  async takeOff(component: ComponentEntity): Promise<ComponentEntity> {
    const fitting = await this.tx.findOne(FittingEntity, {
      componentId: component.id,
      removedAt: null,
    });
    if (!fitting) throw problems.notFitted({ name: component.name });
    await this.tx.update(FittingEntity, fitting, { removedAt: this.moment, removedBy: this.id });
    await this.record('removed', component, await placeName(this.tx, component));
    return this.relocate(component, null, null);
  }

  /** `field` takes the refusal if the place is wrong. */
  async putOn(component: ComponentEntity, place: Place, field: string): Promise<ComponentEntity> {
    const { tx } = this;
    const parent = place.parentId
      ? await tx.reference(ComponentEntity, place.parentId, field)
      : null;
    if (parent) await this.checkNesting(component, parent, field);
    else if (place.vehicleId) await tx.reference(VehicleEntity, place.vehicleId, field);
    else throw problems.noPlace().at(field);
    await checkNotFitted(tx, component, field);
    const [parentId, vehicleId] = parent ? [parent.id, null] : [null, place.vehicleId ?? null];
    await tx.insert(FittingEntity, {
      componentId: component.id,
      parentId,
      vehicleId,
      fittedAt: this.moment,
      fittedBy: this.id,
    });
    const fitted = await this.relocate(component, parentId, parent ? parent.vehicleId : vehicleId);
    await this.record('fitted', fitted, await placeName(tx, fitted));
    return fitted;
  }

  async store(component: ComponentEntity, location = ''): Promise<void> {
    if (location === '') return;
    await this.record('stored', component, location);
    const { id } = component;
    await this.tx.update(
      ComponentEntity,
      { id },
      { location: await storedLocationOf(this.tx, id) },
    );
  }

  /** A move can be backdated, so the parent's whole way since then counts. */
  private async checkNesting(
    { id, name }: ComponentEntity,
    parent: ComponentEntity,
    field: string,
  ): Promise<void> {
    const above = (await containmentsOf(this.tx, [parent.id])).filter(
      ({ parentId, to }) => parentId !== null && (to === null || to > this.moment),
    );
    if (parent.id === id || above.some(({ parentId }) => parentId === id))
      throw problems.inItself({ name }).at(field);
    const levelsAbove = 1 + Math.max(0, ...above.map(({ depth }) => depth));
    const ownLevels = 1 + Math.max(0, ...(await treeOf(this.tx, id)).map(({ depth }) => depth + 1));
    if (levelsAbove + ownLevels > MAX_TREE_DEPTH)
      throw problems.tooDeep({ limit: MAX_TREE_DEPTH }).at(field);
  }

  private relocate(
    { id }: ComponentEntity,
    parentId: string | null,
    vehicleId: string | null,
  ): Promise<ComponentEntity> {
    return this.tx.update(ComponentEntity, { id }, { parentId, vehicleId, location: '' });
  }

  private record(kind: LogKind, component: ComponentEntity, place: string): Promise<void> {
    const { id: componentId, vehicleId, name: subject } = component;
    const day = dayOf(this.moment, this.tx.ctx.club.timeZone);
    return log(this.tx, {
      kind,
      day,
      componentId,
      vehicleId,
      subject,
      place,
      remark: this.remark,
      sourceId: this.id,
    });
  }
}
