import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { VERDICT_NAMES, type Verdict } from '@remise/contracts/operations/readiness';
import {
  RUN_LABELS,
  RUN_STATUS_NAMES,
  type RunStatus,
} from '@remise/contracts/operations/run-names';
import { DISPLAY_KIT, Session } from '../../../../kit/display';

export const VERDICT_LOOKS = {
  ready: { tone: 'good', icon: 'check_circle' },
  notReady: { tone: 'bad', icon: 'error' },
  unknown: { tone: 'warn', icon: 'help' },
} as const;

@Component({
  selector: 'rm-verdict',
  imports: [DISPLAY_KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (verdict(); as verdict) {
      <span class="badge" [class]="looks[verdict].tone"
        ><mat-icon>{{ looks[verdict].icon }}</mat-icon
        >{{ names[verdict] | say }}</span
      >
    }
  `,
  styles: ':host { display: inline-flex; white-space: nowrap }',
})
export class VerdictBadge {
  readonly verdict = input.required<Verdict | null>();
  protected readonly looks = VERDICT_LOOKS;
  protected readonly names = VERDICT_NAMES;
}

@Component({
  selector: 'rm-run-status',
  imports: [DISPLAY_KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<span class="badge" [class]="tones[status()]">{{ names[status()] | say }}</span>',
  styles: ':host { display: inline-flex; white-space: nowrap }',
})
export class RunStatusBadge {
  readonly status = input.required<RunStatus>();
  protected readonly tones = { draft: '', confirmed: 'info', closed: '', cancelled: 'warn' };
  protected readonly names = RUN_STATUS_NAMES;
}

/** Shown to those who can tell people. */
@Component({
  selector: 'rm-untold',
  imports: [DISPLAY_KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (count() > 0 && session.can('runs:edit')) {
      <span class="badge warn">{{ label | say }}: {{ count() }}</span>
    }
  `,
  styles: ':host { display: contents; white-space: nowrap }',
})
export class UntoldBadge {
  readonly count = input.required<number>();
  protected readonly session = inject(Session);
  protected readonly label = RUN_LABELS.untold;
}

/** What is wrong, a line each: an obstacle in red, a warning in amber. */
@Component({
  selector: 'rm-faults',
  imports: [DISPLAY_KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (fault of faults(); track $index) {
      <p [class.blocking]="fault.blocking">
        <mat-icon>{{ fault.blocking ? 'error' : 'warning' }}</mat-icon>
        @if (fault.link) {
          <a [routerLink]="fault.link">{{ fault.text }}</a>
        } @else {
          <span>{{ fault.text }}</span>
        }
      </p>
    }
  `,
  styles: `
    :host {
      display: grid;
      gap: 6px;
    }
    :host:empty {
      display: none;
    }
    p {
      display: flex;
      gap: 8px;
      color: var(--rm-warn);
    }
    .blocking {
      color: var(--rm-bad);
    }
    mat-icon {
      flex: none;
      width: 20px;
      height: 20px;
      font-size: 20px;
    }
    a {
      color: var(--mat-sys-on-surface);
      text-decoration-color: var(--mat-sys-outline);
      text-underline-offset: 3px;
    }
  `,
})
export class Faults {
  readonly faults = input.required<readonly { blocking: boolean; text: string; link?: string }[]>();
}
