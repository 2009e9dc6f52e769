import { ChangeDetectionStrategy, Component } from '@angular/core';
import { formatDuePoint } from '@remise/contracts/maintenance/formats';
import { DUE_STATE_NAMES, due, plans, type PlanToCheck } from '@remise/contracts/maintenance/plans';
import { KIT, Screen, filled, listOf, texts, versionOf } from '../../../../kit';
import { DUE_TONES, linkToSubject, subjectOf } from './due-state';

const t = texts({
  heading: { de: 'Zu prüfende Pläne', en: 'Plans to check', fr: 'Plans à vérifier' },
  why: {
    de: 'Eine frühere Version hat bei diesen Plänen eine Fälligkeit gespeichert, die nicht zu ihren Erledigungen passt. Sie gilt weiter, bis jemand entscheidet.',
    en: 'For these plans, an earlier version stored a due point that does not agree with their completions. It holds until somebody decides.',
    fr: 'Pour ces plans, une version antérieure a enregistré une échéance qui ne correspond pas aux exécutions. Elle reste valable jusqu’à ce que quelqu’un décide.',
  },
  stored: { de: 'Gespeichert', en: 'Stored', fr: 'Enregistrée' },
  recomputed: { de: 'Neu berechnet', en: 'Recomputed', fr: 'Recalculée' },
  take: {
    de: 'Neu berechnete übernehmen',
    en: 'Take the recomputed one',
    fr: 'Reprendre la recalculée',
  },
  keep: { de: 'Gespeicherte behalten', en: 'Keep the stored one', fr: 'Garder l’enregistrée' },
  willBeDue: {
    de: 'Danach gilt als Fälligkeit: {point}.',
    en: 'Its due point will be: {point}.',
    fr: 'L’échéance sera : {point}.',
  },
  checked: { de: 'Plan geprüft', en: 'Plan checked', fr: 'Plan vérifié' },
  doubtful: {
    de: 'Ein nachgetragenes Datum hat eine Arbeit abgeschlossen, die erst danach eröffnet wurde. Steht sie noch aus, stornieren Sie ihren Abschluss.',
    en: 'A day that was entered later closed a work that was opened only after it. If that is still to be done, void its completion.',
    fr: 'Une date saisie après coup a clos un travail ouvert plus tard. S’il reste à faire, annulez sa clôture.',
  },
  toWork: { de: 'Zur Arbeit', en: 'Open the work', fr: 'Voir le travail' },
});

/** After an upgrade: the plans whose stored due point a person keeps or replaces. */
@Component({
  selector: 'rm-plans-to-check',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[style.display]': "list.value()?.total ? 'block' : 'none'" },
  template: `
    @if (list.value()?.total; as total) {
      <rm-card [heading]="t.heading + ': ' + total">
        <p class="note warn">{{ t.why }}</p>
        @for (plan of list.value()?.items; track plan.id) {
          <div class="plan stack tight" role="group" [attr.aria-label]="plan.ruleName">
            <a class="link" [routerLink]="link(plan)">{{ subjectOf(plan) }}: {{ plan.ruleName }}</a>
            <div class="row">
              @for (point of [plan, plan.recomputed]; track $index) {
                <span>
                  <span class="muted">{{ $first ? t.stored : t.recomputed }}:</span>
                  {{ formatDuePoint(point) }}
                  <span class="badge" [class]="tones[point.state]">{{
                    states[point.state] | say
                  }}</span>
                </span>
              }
            </div>
            @if (session.can(plans[plan.scope].resolve)) {
              <div class="row">
                <button matButton="tonal" (click)="resolve(plan, 'recomputed')">
                  {{ t.take }}
                </button>
                <button matButton="outlined" (click)="resolve(plan, 'stored')">{{ t.keep }}</button>
              </div>
            }
            @if (plan.doubtfulWorkId; as id) {
              <p class="small">
                {{ t.doubtful }}
                @if (session.can('works.closed:view')) {
                  <a [routerLink]="['/works/closed', id]">{{ t.toWork }}</a>
                }
              </p>
            }
          </div>
        }
        <rm-pager [source]="list" />
      </rm-card>
    }
  `,
  styles: '.plan { padding-top: 10px; border-top: var(--rm-line) }',
})
export class PlansToCheck extends Screen {
  protected readonly t = t;
  protected readonly plans = plans;
  protected readonly tones = DUE_TONES;
  protected readonly states = DUE_STATE_NAMES;
  protected readonly link = linkToSubject;
  protected readonly subjectOf = subjectOf;
  protected readonly formatDuePoint = formatDuePoint;
  protected readonly list = listOf(due.toCheck, () => ({}), 'check-');

  /** It asks first, since the next plan moves up under the pointer, and a choice is final. */
  protected async resolve(plan: PlanToCheck, take: 'recomputed' | 'stored'): Promise<void> {
    const [action, point] = take === 'stored' ? [t.keep, plan] : [t.take, plan.recomputed];
    const heading = `${subjectOf(plan)}: ${plan.ruleName}`;
    const text = filled(t.willBeDue, { point: formatDuePoint(point) });
    if (!(await this.dialogs.confirm({ heading, text, action }))) return;
    await this.feedback.run(
      this.api.call(plans[plan.scope].resolve, { ...versionOf(plan), take }),
      t.checked,
    );
  }
}
