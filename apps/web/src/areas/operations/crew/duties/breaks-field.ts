import { ChangeDetectionStrategy, Component, input, type OnInit } from '@angular/core';
import { FormArray, type FormControl } from '@angular/forms';
import type { Break } from '@remise/contracts/operations/crew';
import { KIT, formOf, type FormOf } from '../../../../kit';
import { RunTimeField } from '../../planning/times/time-fields';
import { t } from './texts';

const BLANK: Break = { startTime: '', endTime: '' };

/** A duty's breaks. One that is left empty is no break. */
@Component({
  selector: 'rm-breaks',
  imports: [KIT, RunTimeField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    @for (row of rows.controls; track row) {
      <div class="break">
        <rm-run-time [control]="row.controls.startTime" [label]="t.breakFrom" />
        <rm-run-time [control]="row.controls.endTime" [label]="t.breakTo" />
        <button
          matIconButton
          type="button"
          [attr.aria-label]="t.remove"
          (click)="rows.removeAt($index)"
        >
          <mat-icon>close</mat-icon>
        </button>
      </div>
    }
    <button class="link" type="button" (click)="add()">{{ t.addBreak }}</button>
  `,
  styles:
    '.break { display: grid; grid-template-columns: 1fr 1fr auto; gap: 8px } .link { align-self: start }',
})
export class BreaksField implements OnInit {
  readonly control = input.required<FormControl<Break[]>>();
  protected readonly t = t;
  protected readonly rows = new FormArray<FormOf<Break>>([]);

  ngOnInit(): void {
    for (const pause of this.control().value) this.add(pause);
    this.rows.valueChanges.subscribe(() => {
      this.control().setValue(
        this.rows.getRawValue().filter(({ startTime, endTime }) => startTime || endTime),
      );
      this.control().markAsDirty();
    });
  }

  protected add(pause?: Break): void {
    this.rows.push(formOf(BLANK, pause));
  }
}
