import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormArray, FormGroup } from '@angular/forms';
import { route, type Route, type Stop } from '@remise/contracts/operations/route';
import { KIT, Screen, dialogData, formOf, none, versionOf, type FormOf } from '../../../../kit';
import { AddPlace } from '../../master-data/places/add-place';
import { RunTimeField } from '../times/time-fields';
import { t } from './texts';

const BLANK = {
  id: none<string>(),
  placeId: '',
  name: '',
  arrival: none<string>(),
  departure: none<string>(),
  metres: none<number>(),
  note: '',
  trainNumber: '',
  gradientPermille: none<number>(),
  requiredRatio: none<number>(),
  requiredHoldingKn: none<number>(),
};
type StopForm = FormOf<typeof BLANK>;

@Component({
  imports: [KIT, AddPlace, RunTimeField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './route-dialog.html',
  styles: `
    section {
      display: grid;
      grid-template-columns: repeat(2, minmax(0, 1fr) minmax(0, 1.25fr));
      align-items: start;
      gap: 12px;
      padding-bottom: 16px;
      border-bottom: var(--rm-line);
    }
    .note-field {
      grid-column: 1 / -1;
    }
    header {
      grid-column: 1 / -1;
      gap: 0;
      margin: -10px 0 -6px;
    }
    @media (width < 700px) {
      section {
        grid-template-columns: repeat(2, minmax(0, 1fr));
      }
      rm-picker,
      .required {
        grid-column: 1 / -1;
      }
    }
  `,
})
export class RouteDialog extends Screen {
  readonly data = dialogData<Route>();
  protected readonly t = t;
  protected readonly route = route;
  protected readonly stops = new FormArray(this.data.stops.map((stop) => formOf(BLANK, stop)));
  protected readonly form = new FormGroup({ stops: this.stops });

  protected add(stop?: Partial<Stop>): void {
    this.stops.push(formOf(BLANK, stop));
    this.form.markAsDirty();
  }

  /** The same places backwards. The brake figures depend on the direction, and so stay empty. */
  protected addReturn(): void {
    const [end, ...before] = this.stops
      .getRawValue()
      .map((stop, index) => (index === 0 ? { ...stop, metres: stop.metres ?? 0 } : stop))
      .reverse();
    const turn = end?.metres ?? null;
    for (const { placeId, name, metres } of before)
      this.add({
        placeId,
        name,
        metres: turn === null || metres === null ? null : 2 * turn - metres,
      });
  }

  protected move(stop: StopForm, from: number, to?: number): void {
    this.stops.removeAt(from);
    if (to !== undefined) this.stops.insert(to, stop);
    this.form.markAsDirty();
  }

  readonly save = (): Promise<Route> => {
    const stops = this.stops.getRawValue().map(({ name, ...stop }) => stop);
    return this.api.call(route.set, { ...versionOf(this.data), stops });
  };
}
