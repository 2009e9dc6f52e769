import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { MatButtonToggleModule } from '@angular/material/button-toggle';
import { DEPARTURES, PAGES, isLifeline, pageName } from '@remise/authz';
import { KIT, say } from '../../../../kit';
import type { DraftCell } from './draft';
import { t } from './texts';
import { DEPARTURE_REASONS, RIGHTS, SCOPE_HELP, SOURCE_HELP } from './vocabulary';

/** Says where the chosen cell comes from, and edits it by mouse or finger. */
@Component({
  selector: 'rm-cell-panel',
  imports: [KIT, MatButtonToggleModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack tight' },
  template: `
    @let c = cell();
    <strong>{{ pageName(c.resource) | say }} · {{ c.column.role }} {{ c.column.name }}</strong>
    <div class="row">
      @for (group of groups; track group.part) {
        <mat-button-toggle-group
          hideSingleSelectionIndicator
          [attr.aria-label]="group.label"
          [value]="c[group.part]"
          (change)="c.set(markWith(group.part, $event.value))"
        >
          @for (choice of group.choices; track choice.value) {
            <mat-button-toggle
              [value]="choice.value"
              [aria-label]="choice.name"
              [disabled]="!mayEdit() || markWith(group.part, choice.value) === undefined"
            >
              <b>{{ choice.value || '–' }}</b>
              @if (choice.value) {
                <span class="not-on-phone"> {{ choice.name }}</span>
              }
            </mat-button-toggle>
          }
        </mat-button-toggle-group>
      }
    </div>
    <p class="muted small">
      {{ origin() }}
      @if (c.isOverridden && mayEdit()) {
        <button class="link" (click)="c.set(c.byDefault)">
          {{ t.reset }} ({{ c.byDefault || '–' }})
        </button>
      }
    </p>
  `,
  styles: ':host { --mat-button-toggle-height: 34px }',
})
export class CellPanel {
  readonly cell = input.required<DraftCell>();
  readonly mayEdit = input.required<boolean>();

  protected readonly t = t;
  protected readonly pageName = pageName;
  protected readonly groups = (
    [
      { part: 'access', label: t.access, values: ['', 'V', 'E', 'C'] },
      { part: 'deletion', label: t.deactivate, values: ['', 'Do', 'Da'] },
    ] as const
  ).map((group) => ({
    ...group,
    choices: group.values.map((value) => ({ value, name: RIGHTS[value || 'none'] })),
  }));

  protected readonly origin = computed(() => {
    const { resource, column, departure } = this.cell();
    const { source, scope } = PAGES[resource];
    const unpublished = DEPARTURES.find(
      (one) => one.resource === resource && one.role === 'public',
    );
    const told = (label: string, found?: (typeof DEPARTURES)[number]): string | undefined =>
      found &&
      `${label}: ${found.sheet}. ${say({ ...DEPARTURE_REASONS[found.reason], en: found.reason })}`;
    return [
      told(t.inSheet, departure) ?? SOURCE_HELP[source],
      told(t.withoutSignIn, unpublished),
      isLifeline(resource, column.role) ? t.lifeline : SCOPE_HELP[scope],
    ].join(' ');
  });

  protected markWith(
    part: 'access' | 'deletion',
    value: string,
  ): ReturnType<DraftCell['markWith']> {
    return this.cell().markWith({ [part]: value });
  }
}
