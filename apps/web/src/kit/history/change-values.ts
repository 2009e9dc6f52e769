import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Change } from '@remise/contracts/identity/logs';
import { LANGUAGE } from '../core/preferences';
import { DISPLAY_KIT } from '../display';
import { Screen } from '../screen';
import { linesOf } from './lines';
import { t } from './wording';

/** A change's values, before and after. Those of a whole new record are folded away. */
@Component({
  selector: 'rm-change-values',
  imports: [DISPLAY_KIT, NgTemplateOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ng-template #values>
      @for (line of lines(); track $index) {
        <div>
          <span class="muted">{{ line.label }}: </span>
          @if (line.before) {
            <del class="muted">{{ line.before }}</del>
          }
          @if (line.before && change().action === 'update') {
            →
          }
          <span>{{ line.after || (change().action === 'update' ? '–' : '') }}</span>
        </div>
      }
    </ng-template>
    @if (change().action !== 'update' && lines().length > 2) {
      <details>
        <summary class="muted">{{ t.values | fill: { count: lines().length } }}</summary>
        <ng-container *ngTemplateOutlet="values" />
      </details>
    } @else {
      <ng-container *ngTemplateOutlet="values" />
    }
    @if (change().withheld) {
      <div class="muted small">{{ t.withheld }}</div>
    }
  `,
  styles: `
    :host {
      display: block;
      overflow-wrap: anywhere;
    }
    span,
    del {
      white-space: pre-line;
    }
    summary {
      cursor: pointer;
    }
  `,
})
export class ChangeValues extends Screen {
  readonly change = input.required<Change>();
  protected readonly t = t;
  protected readonly lines = computed(() =>
    linesOf(this.change(), { language: LANGUAGE, timeZone: this.session.club.timeZone }),
  );
}
