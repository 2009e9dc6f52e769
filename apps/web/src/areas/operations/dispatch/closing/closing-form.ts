import { ChangeDetectionStrategy, Component, input, linkedSignal } from '@angular/core';
import { FormArray, FormGroup } from '@angular/forms';
import { formatDuration } from '@remise/contracts';
import { closing, type Closing } from '@remise/contracts/operations/closing';
import { KIT, Screen, amount, filled, formOf, zeroIfEmpty, type FormOf } from '../../../../kit';
import { RunTimeField } from '../../planning/times/time-fields';
import { t } from './texts';

type Figures = FormGroup<
  FormOf<Omit<Closing, 'status' | 'planned' | 'vehicles' | 'crew' | 'trains'>>['controls'] & {
    trains: FormArray<FormOf<Closing['trains'][number]>>;
    vehicles: FormArray<FormOf<Closing['vehicles'][number]>>;
    crew: FormArray<FormOf<Closing['crew'][number]>>;
  }
>;

function figuresOf({ status, planned, vehicles, crew, trains, ...totals }: Closing): Figures {
  return new FormGroup({
    trains: new FormArray(trains.map((line) => formOf(line))),
    ...formOf(totals).controls,
    vehicles: new FormArray(vehicles.map((line) => formOf(line))),
    crew: new FormArray(crew.map((line) => formOf(line))),
  });
}

/** Those of the values that differ from what the form began with. */
function typedIn<Values extends object>(
  now: Values,
  before: NoInfer<Values> | undefined,
): Partial<Values> {
  const changed = Object.entries(now).filter(
    ([key, value]) => value !== before?.[key as keyof Values],
  );
  return Object.fromEntries(changed) as Partial<Values>;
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
    computation: (figures, before) => {
      if (before?.value.dirty && before.source.id === figures.id) return before.value;
      this.shown = figures;
      return figuresOf(figures);
    },
  });
  /** What the form was filled with. Only what differs from it has been typed. */
  private shown?: Closing;
  private command: 'save' | 'close' = 'save';

  /** Says what the plan gives, where a saved figure differs from it. */
  protected planOf(key: 'startTime' | 'endTime' | 'passengers'): string {
    const { planned, [key]: saved } = this.figures();
    const value = planned?.[key] ?? saved;
    return value === saved ? '' : filled(t.planned, { value: String(value) });
  }

  protected planOfLine(
    list: 'vehicles' | 'crew',
    index: number,
    key: 'metres' | 'minutes',
  ): string {
    const lines = [this.figures().planned?.[list][index], this.figures()[list][index]];
    const [planned, saved] = lines.map(
      (line?: { metres?: number; minutes: number }) => line?.[key],
    );
    if (planned === undefined || planned === saved) return '';
    const value = key === 'metres' ? amount(planned, 'km', 3) : formatDuration(planned);
    return filled(t.planned, { value });
  }

  protected useFirstForAll(): void {
    const { vehicles } = this.form().controls;
    const { metres, minutes } = vehicles.at(0).getRawValue();
    for (const line of vehicles.controls) line.patchValue({ metres, minutes });
    vehicles.markAsDirty();
  }

  protected readonly save = async (): Promise<void> => {
    const { id, version, vehicles, crew, trains, ...totals } = this.form().getRawValue();
    const { command, shown } = this;
    const saved = await this.api.call(closing[command], {
      id,
      version,
      ...typedIn(zeroIfEmpty(totals, ['coalKg', 'oilLitres', 'waterLitres']), shown),
      vehicles: vehicles.map(({ vehicleId, metres, minutes }, index) => ({
        vehicleId,
        ...typedIn({ metres, minutes }, shown?.vehicles[index]),
      })),
      trains: trains.map(({ trainId, passengers }) => ({ trainId, passengers })),
      crew: crew.map(({ dutyId, minutes }, index) => ({
        dutyId,
        ...typedIn({ minutes }, shown?.crew[index]),
      })),
    });
    this.shown = saved;
    this.form.set(figuresOf(saved));
    this.feedback.tell(command === 'close' ? t.closed : t.saved);
  };

  /** The click goes on to submit the form. If that is refused, the next one only saves again. */
  protected closeOnSubmit(): void {
    this.command = 'close';
    setTimeout(() => (this.command = 'save'));
  }
}
