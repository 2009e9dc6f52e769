import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { MatButtonToggleModule } from '@angular/material/button-toggle';
import { MatMenuModule } from '@angular/material/menu';
import { TRAIN_CATEGORIES, type TrainCategory } from '@remise/contracts/maintenance/vehicles';
import { brakes, type BrakeResult } from '@remise/contracts/operations/brakes';
import { consist, type Consist } from '@remise/contracts/operations/consist';
import type { ConsistEntry, ConsistVehicle } from '@remise/contracts/operations/consist';
import { trainName, trains } from '@remise/contracts/operations/trains';
import { turned } from '@remise/contracts/operations/line-trips';
import { LANGUAGE, KIT, guardUnsaved, load } from '../../../../kit';
import { RunTab } from '../runs/run-tab';
import { EntryDialog } from './entry-dialog';
import { t } from './texts';
import { Train } from './train';
import { VehicleChooser } from './vehicle-chooser';
import { ChangeDialog } from '../../season/changes/change-dialog';

interface Formation {
  /** The place in the route of the stop where it begins. */
  readonly at: number;
  readonly vehicles: ConsistVehicle[];
}

const entriesOf = (vehicles: readonly ConsistVehicle[]): ConsistEntry[] =>
  vehicles.map(({ name, kind, guest, ...entry }) => entry);

@Component({
  imports: [KIT, MatButtonToggleModule, MatMenuModule, Train, VehicleChooser],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './consist-tab.html',
})
export class ConsistTab extends RunTab {
  protected readonly t = t;
  protected readonly categories = TRAIN_CATEGORIES;
  protected readonly stored = load(consist.get, () => ({ id: this.id() }));
  private readonly brakes = load(brakes.get, () =>
    this.session.can(brakes.get) ? { id: this.id() } : undefined,
  );
  private readonly trains = load(trains.list, () =>
    this.session.can(trains.list) ? { id: this.id() } : undefined,
  );

  /** The answer to the last change, and a change that is still on its way. */
  private readonly answer = signal<Consist | undefined>(undefined);
  private readonly pending = signal<Consist | undefined>(undefined);
  private saving: Promise<unknown> = Promise.resolve();

  private readonly saved = computed(() => {
    const [stored, answer] = [this.stored.value(), this.answer()];
    return answer && answer.id === stored?.id && answer.version > stored.version ? answer : stored;
  });
  protected readonly shown = computed(() => this.pending() ?? this.saved());
  protected readonly editable = computed(() => this.may(consist.set));
  protected readonly formations = computed((): Formation[] => {
    const { vehicles = [], changes = [], stops = [] } = this.shown() ?? {};
    const later = changes.map((change) => ({
      ...change,
      at: stops.findIndex(({ id }) => id === change.stopId),
    }));
    return [{ at: 0, vehicles }, ...later].sort((a, b) => a.at - b.at);
  });
  /** The intermediate stops at which the train does not change yet. */
  protected readonly changeable = computed(() =>
    (this.shown()?.stops ?? [])
      .map(({ name }, at) => ({ name, at }))
      .slice(1, -1)
      .filter(({ at }) => !this.formations().some((formation) => formation.at === at)),
  );

  constructor() {
    super();
    guardUnsaved(() => this.pending() !== undefined);
  }

  protected brakesFrom(at: number): BrakeResult | null | undefined {
    return this.brakes.value()?.sections[at]?.result;
  }

  /** Sets the train that leaves a stop. At a later stop, no vehicles means no change there. */
  protected form(at: number, vehicles: ConsistVehicle[]): void {
    const { stops = [], changes = [] } = this.shown() ?? {};
    const stopId = stops[at]?.id ?? '';
    const others = changes.filter((change) => change.stopId !== stopId);
    if (at === 0) this.save({ vehicles });
    else this.save({ changes: vehicles.length > 0 ? [...others, { stopId, vehicles }] : others });
  }

  protected changeAt(at: number): void {
    this.form(at, this.formations().findLast((formation) => formation.at < at)?.vehicles ?? []);
  }

  protected async adjust({ at, vehicles }: Formation, vehicle: ConsistVehicle): Promise<void> {
    const adjusted = await this.dialogs.open(EntryDialog, vehicle, 520);
    if (adjusted) this.form(at, vehicles.with(vehicles.indexOf(vehicle), adjusted));
  }

  /** With the train that leaves there, since a round trip calls at a place several times. */
  protected stopName(at: number): string {
    const { id, name = '' } = this.shown()?.stops[at] ?? {};
    const train = this.trains
      .value()
      ?.items.findLast(({ stops }) => stops.some((stop) => stop.id === id));
    return train?.number ? `${name} (${trainName(train.number, LANGUAGE)})` : name;
  }

  /** The stops at which a train leaves in the direction from which the one before has come. */
  protected readonly turns = computed(() =>
    (this.trains.value()?.items ?? []).flatMap(({ stops }, index, all) => {
      const before = all[index - 1]?.stops ?? [];
      return stops[0] && before.slice(0, -1).some(({ name }) => name === stops[1]?.name)
        ? stops[0].id
        : [];
    }),
  );

  protected useForAllTrains(first: ConsistVehicle[]): void {
    let vehicles = first;
    this.save({
      changes: this.turns().map((stopId) => ({ stopId, vehicles: (vehicles = turned(vehicles)) })),
    });
  }

  protected async replace({ vehicleId }: ConsistVehicle): Promise<void> {
    const run = this.run();
    if (run)
      await this.dialogs.open(
        ChangeDialog,
        { runs: [run], kind: 'replace', fromId: vehicleId },
        720,
      );
  }

  protected choose(trainCategory: TrainCategory): void {
    this.save({ trainCategory });
  }

  /** Shows the change at once. Changes are sent one after the other, each on the latest version. */
  private save(change: Partial<Consist>): void {
    const wanted = { ...(this.shown() as Consist), ...change };
    this.pending.set(wanted);
    this.saving = this.saving.then(async () => {
      if (this.pending() !== wanted) return;
      const request = this.api.call(consist.set, {
        id: wanted.id,
        version: Math.max(
          wanted.version,
          this.answer()?.id === wanted.id ? (this.answer()?.version ?? 0) : 0,
        ),
        trainCategory: wanted.trainCategory,
        vehicles: entriesOf(wanted.vehicles),
        changes: wanted.changes.map(({ stopId, vehicles }) => ({
          stopId,
          vehicles: entriesOf(vehicles),
        })),
      });
      const answer = await this.feedback.run(request);
      if (answer) this.answer.set(answer);
      else this.stored.reload();
      if (!answer || this.pending() === wanted) this.pending.set(undefined);
    });
  }
}
