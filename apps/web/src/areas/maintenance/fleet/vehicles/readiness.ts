import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { VehicleAvailability } from '@remise/contracts/maintenance/availability';
import { KIT } from '../../../../kit';
import { t } from './texts';

@Component({
  selector: 'rm-readiness',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (!of().canRun) {
      <span class="badge bad"><mat-icon>block</mat-icon>{{ t.blocked }}</span>
    } @else if (of().hindrances.length) {
      <span class="badge warn"><mat-icon>warning</mat-icon>{{ t.limited }}</span>
    } @else {
      <span class="badge good"><mat-icon>check</mat-icon>{{ t.ready }}</span>
    }
  `,
  styles: '.badge { white-space: nowrap }',
})
export class Readiness {
  readonly of = input.required<VehicleAvailability>();
  protected readonly t = t;
}
