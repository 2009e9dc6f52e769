import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { MatButtonToggleModule } from '@angular/material/button-toggle';
import type { MatrixLevel } from '@remise/contracts/identity/roles';
import type { QueryParam } from '../../../../kit';
import { t } from './texts';

@Component({
  selector: 'rm-level-switch',
  imports: [MatButtonToggleModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <mat-button-toggle-group
      hideSingleSelectionIndicator
      [attr.aria-label]="t.matrix"
      [value]="level()()"
      [disabled]="disabled()"
      (change)="level().set($event.value)"
    >
      <mat-button-toggle value="club">{{ t.clubLevel }}</mat-button-toggle>
      <mat-button-toggle value="association">{{ t.associationLevel }}</mat-button-toggle>
    </mat-button-toggle-group>
  `,
  styles: ':host { --mat-button-toggle-height: 38px }',
})
export class LevelSwitch {
  readonly level = input.required<QueryParam<MatrixLevel>>();
  readonly disabled = input(false);
  protected readonly t = t;
}
