import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormArray, FormGroup } from '@angular/forms';
import { VEHICLE_KIND_NAMES } from '@remise/contracts/maintenance/vehicles';
import {
  TRACTIONS,
  operatingRules,
  type MinimumCrew,
  type NamedOperatingRules,
  type OperatingRules,
} from '@remise/contracts/operations/operating-rules';
import { KIT, Screen, dialogData, formOf, say } from '../../../../kit';
import { t } from './texts';

const BLANK_CREW: MinimumCrew = { traction: 'steam', functionId: '', count: 1, perEngine: false };
const BLANK_RATIO = { gradientPermille: 0, ratio: 0 };

/** Edits one of the two tables that a club enters itself. */
@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t[data.table]" [form]="form" [save]="save">
      @if (data.table === 'minimumCrews') {
        @for (row of form.controls.minimumCrews.controls; track row) {
          <div class="wide line">
            <div class="fields grow">
              <rm-select
                [control]="row.controls.traction"
                [label]="t.traction"
                [choices]="tractions"
              />
              <rm-picker
                required
                [control]="row.controls.functionId"
                [label]="t.function"
                [options]="functions"
                [chosenName]="nameOf(row.controls.functionId.value)"
              />
              <rm-number required [control]="row.controls.count" [label]="t.count" />
              <rm-check [control]="row.controls.perEngine" [label]="t.perEngine" />
            </div>
            <button
              matIconButton
              type="button"
              [attr.aria-label]="t.remove"
              (click)="remove($index)"
            >
              <mat-icon>close</mat-icon>
            </button>
          </div>
        }
      } @else {
        @for (row of form.controls.partialRatios.controls; track row) {
          <div class="wide line">
            <rm-number
              class="grow"
              required
              unit="‰"
              [control]="row.controls.gradientPermille"
              [label]="t.upToGradient"
            />
            <rm-number
              class="grow"
              required
              unit="%"
              [control]="row.controls.ratio"
              [label]="t.ratio"
            />
            <button
              matIconButton
              type="button"
              [attr.aria-label]="t.remove"
              (click)="remove($index)"
            >
              <mat-icon>close</mat-icon>
            </button>
          </div>
        }
      }
      <div class="wide">
        <button matButton="tonal" type="button" (click)="add()">
          <mat-icon>add</mat-icon>{{ t.addRow }}
        </button>
      </div>
    </rm-form-dialog>
  `,
  styles: '.line { display: flex; gap: 8px; padding-bottom: 16px; border-bottom: var(--rm-line) }',
})
export class RuleTablesDialog extends Screen {
  readonly data = dialogData<{
    rules: NamedOperatingRules;
    table: 'minimumCrews' | 'partialRatios';
  }>();
  protected readonly t = t;
  protected readonly functions = operatingRules.functionOptions;
  protected readonly tractions = TRACTIONS.map((id) => ({ id, name: say(VEHICLE_KIND_NAMES[id]) }));
  protected readonly form = new FormGroup({
    minimumCrews: new FormArray(this.data.rules.minimumCrews.map((row) => formOf(BLANK_CREW, row))),
    partialRatios: new FormArray(
      this.data.rules.partialRatios.map((row) => formOf(BLANK_RATIO, row)),
    ),
  });

  protected nameOf(functionId: string): string | undefined {
    return this.data.rules.functions.find(({ id }) => id === functionId)?.name;
  }

  protected add(): void {
    const { minimumCrews, partialRatios } = this.form.controls;
    if (this.data.table === 'minimumCrews') minimumCrews.push(formOf(BLANK_CREW));
    else partialRatios.push(formOf(BLANK_RATIO));
  }

  protected remove(index: number): void {
    this.form.controls[this.data.table].removeAt(index);
    this.form.markAsDirty();
  }

  readonly save = (): Promise<OperatingRules> => {
    const { rules, table } = this.data;
    return this.api.call(operatingRules.update, {
      version: rules.version,
      [table]: this.form.getRawValue()[table],
    });
  };
}
