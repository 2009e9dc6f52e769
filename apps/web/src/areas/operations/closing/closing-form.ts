import { ChangeDetectionStrategy, Component, input, linkedSignal } from '@angular/core';
import { FormArray, FormGroup } from '@angular/forms';
import { closing, type Closing } from '@remise/contracts/operations/closing';
import { KIT, Screen, formOf, zeroIfEmpty, type FormOf } from '../../../kit';
import { RunTimeField } from '../times/time-fields';
import { t } from './texts';

type Figures = FormGroup<
  FormOf<Omit<Closing, 'status' | 'vehicles' | 'crew'>>['controls'] & {
    vehicles: FormArray<FormOf<Closing['vehicles'][number]>>;
    crew: FormArray<FormOf<Closing['crew'][number]>>;
  }
>;

function figuresOf({ status, vehicles, crew, ...totals }: Closing): Figures {
  return new FormGroup({
    ...formOf(totals).controls,
    vehicles: new FormArray(vehicles.map((line) => formOf(line))),
    crew: new FormArray(crew.map((line) => formOf(line))),
  });
}

@Component({
  selector: 'rm-closing-form',
  imports: [KIT, RunTimeField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './closing-form.html',
  styles: `
    .line {
      display: grid;
      grid-template-columns: minmax(0, 2fr) repeat(2, minmax(0, 1fr));
      align-items: center;
      gap: 8px 16px;
    }
    .line > rm-hours {
      grid-column: -2;
    }
    @media (width < 700px) {
      .line {
        grid-template-columns: repeat(2, minmax(0, 1fr));
      }
      .line:has(rm-number) > span {
        grid-column: 1 / -1;
      }
    }
  `,
})
export class ClosingForm extends Screen {
  readonly figures = input.required<Closing>();
  readonly closable = input.required<boolean>();

  protected readonly t = t;
  /** What is being typed stays, with its version, when the figures are read again. */
  protected readonly form = linkedSignal<Closing, Figures>({
    source: this.figures,
    computation: (figures, before) =>
      before?.value.dirty && before.source.id === figures.id ? before.value : figuresOf(figures),
  });
  private command: 'save' | 'close' = 'save';

  protected useFirstForAll(): void {
    const { vehicles } = this.form().controls;
    const { metres, minutes } = vehicles.at(0).getRawValue();
    for (const line of vehicles.controls) line.patchValue({ metres, minutes });
    vehicles.markAsDirty();
  }

  protected readonly save = async (): Promise<void> => {
    const { vehicles, crew, ...totals } = this.form().getRawValue();
    const { command } = this;
    const saved = await this.api.call(closing[command], {
      ...zeroIfEmpty(totals, ['passengers', 'coalKg', 'oilLitres', 'waterLitres']),
      vehicles: vehicles.map(({ vehicleId, metres, minutes }) =>
        zeroIfEmpty({ vehicleId, metres, minutes }, ['metres', 'minutes']),
      ),
      crew: crew.map(({ dutyId, minutes }) => zeroIfEmpty({ dutyId, minutes }, ['minutes'])),
    });
    this.form().controls.version.setValue(saved.version);
    this.feedback.tell(command === 'close' ? t.closed : t.saved);
  };

  /** The click goes on to submit the form. If that is refused, the next one only saves again. */
  protected closeOnSubmit(): void {
    this.command = 'close';
    setTimeout(() => (this.command = 'save'));
  }
}
