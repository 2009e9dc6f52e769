import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { DayDuty } from '@remise/contracts/operations/operating-days';
import { KIT } from '../../../../kit';
import { DutyTimePipe } from '../../planning/times/day-names';
import { t } from './texts';

/** Who does what and when, with the number to call. */
@Component({
  selector: 'rm-day-duties',
  imports: [KIT, DutyTimePipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ul>
      @for (duty of duties(); track duty.id) {
        <li>
          <div>
            {{ duty.functionName }} {{ duty.trainee ? '(' + t.trainee + ')' : '' }}
            <p class="small muted">{{ duty | dutyTime }}</p>
          </div>
          <div class="who">
            @if (duty.userId) {
              <strong [class.unfit]="isUnfit(duty)">{{ duty.userName }}</strong>
            } @else {
              <a
                class="badge"
                [class.bad]="!duty.trainee"
                [routerLink]="['/runs', duty.runId, 'crew']"
                >{{ t.vacant }}</a
              >
            }
            @for (number of duty.phone ? duty.phone.split(', ') : []; track $index) {
              <a class="link small" [href]="'tel:' + number.replaceAll(' ', '')">{{ number }}</a>
            }
          </div>
        </li>
      }
    </ul>
  `,
  styles: `
    ul {
      margin: 0;
      padding: 0;
    }
    li {
      display: flex;
      justify-content: space-between;
      gap: 12px;
      padding: 5px 0;
      border-top: var(--rm-line);
      break-inside: avoid;
    }
    .who {
      display: flex;
      flex-direction: column;
      align-items: end;
      text-align: right;
      overflow-wrap: anywhere;
    }
    .who .link {
      white-space: nowrap;
    }
    .badge {
      text-decoration: none;
    }
    strong {
      font-weight: 500;
    }
    .unfit {
      color: var(--rm-bad);
    }
  `,
})
export class DayDuties {
  readonly duties = input.required<readonly DayDuty[]>();
  protected readonly t = t;

  protected isUnfit({ faults }: DayDuty): boolean {
    return faults.some(({ blocking }) => blocking);
  }
}
