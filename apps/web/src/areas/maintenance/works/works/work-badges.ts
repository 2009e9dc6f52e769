import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { SEVERITY_NAMES, WORK_KIND_NAMES, type Work } from '@remise/contracts/maintenance/works';
import { KIT } from '../../../../kit';
import { t } from './texts';

@Component({
  selector: 'rm-work-badges',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let isDone = work().phase === 'closed';
    @if (work().blocking && !isDone) {
      <span class="badge bad"><mat-icon>block</mat-icon>{{ t.blocks }}</span>
    }
    <span class="badge" [class.warn]="work().severity === 'high' && !isDone">
      {{ kinds[work().kind] | say
      }}{{ work().kind === 'defect' ? ': ' + (severities[work().severity] | say) : '' }}
    </span>
    @if (work().voided ? t.voided : work().withdrawn ? t.withdrawn : work().statusName; as status) {
      <span class="badge info">{{ status }}</span>
    }
  `,
  styles: ':host { display: inline-flex; flex-wrap: wrap; gap: 4px 8px }',
})
export class WorkBadges {
  readonly work = input.required<Work>();
  protected readonly t = t;
  protected readonly kinds = WORK_KIND_NAMES;
  protected readonly severities = SEVERITY_NAMES;
}
