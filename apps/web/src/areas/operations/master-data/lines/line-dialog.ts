import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormArray, FormGroup } from '@angular/forms';
import { lines, type Line } from '@remise/contracts/operations/lines';
import { route } from '@remise/contracts/operations/route';
import { KIT, Screen, dialogData, formOf, none, zeroIfEmpty } from '../../../../kit';
import { AddPlace } from '../places/add-place';
import { t } from './texts';

const BLANK = {
  placeId: '',
  name: '',
  metres: 0,
  crossing: false,
  haltMinutes: 0,
  minutes: 0,
  minutesBack: none<number>(),
  doubleTrack: false,
  gradientPermille: none<number>(),
  requiredRatio: none<number>(),
  requiredRatioBack: none<number>(),
  requiredHoldingKn: none<number>(),
  manager: '',
};

@Component({
  imports: [KIT, AddPlace],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './line-dialog.html',
  styles: `
    section,
    .onwards {
      display: grid;
      grid-template-columns: repeat(4, minmax(0, 1fr));
      align-items: start;
      gap: 12px;
    }
    header,
    .onwards {
      grid-column: 1 / -1;
    }
    header {
      gap: 0;
      margin: -10px 0 -6px;
    }
    .onwards {
      margin-left: 6px;
      padding: 6px 0 6px 16px;
      border-left: 3px solid var(--mat-sys-primary);
    }
    @media (width < 700px) {
      section,
      .onwards {
        grid-template-columns: repeat(2, minmax(0, 1fr));
      }
      rm-picker,
      rm-text,
      rm-check {
        grid-column: 1 / -1;
      }
    }
  `,
})
export class LineDialog extends Screen {
  readonly data = dialogData<Line | undefined>();
  protected readonly t = t;
  protected readonly places = route.placeOptions;
  protected readonly stops = new FormArray(
    (this.data?.stops ?? [BLANK, BLANK]).map((stop) => formOf(BLANK, stop)),
  );
  protected readonly form = new FormGroup({
    ...formOf({ name: '', manager: '' }, this.data).controls,
    stops: this.stops,
  });

  protected insert(at: number): void {
    this.stops.insert(at, formOf(BLANK));
    this.form.markAsDirty();
  }

  protected remove(at: number): void {
    this.stops.removeAt(at);
    this.form.markAsDirty();
  }

  readonly save = (): Promise<Line> => {
    const { stops, ...values } = this.form.getRawValue();
    const places = stops.map(({ name, ...stop }) =>
      zeroIfEmpty(stop, ['metres', 'minutes', 'haltMinutes']),
    );
    return this.api.save(lines, this.data, { ...values, stops: places });
  };
}
