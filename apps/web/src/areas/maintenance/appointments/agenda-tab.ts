import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Router } from '@angular/router';
import { formatDay } from '@remise/contracts';
import { agenda, type AgendaEntry } from '@remise/contracts/maintenance/appointments';
import { KIT, LANGUAGE, Screen, load, queryParam, type Column } from '../../../kit';
import { t } from './texts';
import { TickDialog } from './tick-dialog';

const ICONS: Record<AgendaEntry['kind'], string> = {
  manual: 'event',
  automated: 'bolt',
  maintenance: 'build',
  certificate: 'badge',
};

const spell = (day: string, parts: Intl.DateTimeFormatOptions): string =>
  new Date(day).toLocaleDateString(`${LANGUAGE}-CH`, { ...parts, timeZone: 'UTC' });

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <div class="row">
      <rm-filter [label]="t.kind" [param]="kind" [choices]="kinds" />
      @for (span of spans; track span) {
        <button
          [matButton]="span === days() ? 'tonal' : 'text'"
          [attr.aria-pressed]="span === days()"
          (click)="days.set(span)"
        >
          {{ t.days | fill: { days: span } }}
        </button>
      }
      <span class="grow"></span>
      <rm-export-button [source]="entries()" [columns]="exported" />
    </div>
    <rm-loading [of]="coming" />
    @for (group of groups(); track group.heading) {
      <rm-card [heading]="group.heading">
        @for (entry of group.entries; track $index) {
          <div class="entry">
            <div class="when" [class.late]="entry.day < session.today">
              <strong>{{ entry.day | day }}</strong>
              <p class="small muted">{{ weekdayOf(entry.day) }} {{ entry.time }}</p>
            </div>
            <mat-icon class="muted not-on-phone">{{ icons[entry.kind] }}</mat-icon>
            <div class="grow">
              @if (entry.link) {
                <a class="link" [routerLink]="router.parseUrl(entry.link)">{{ entry.title }}</a>
              } @else {
                {{ entry.title }}
              }
              <p class="small muted">
                {{ t.kinds[entry.kind] }}{{ entry.detail && ' · ' + entry.detail }}
              </p>
            </div>
            @if (entry.tick && session.can('appointments:edit')) {
              <button
                matIconButton
                [attr.aria-label]="t.finished + ': ' + entry.title"
                [matTooltip]="t.finished"
                (click)="tick(entry)"
              >
                <mat-icon>task_alt</mat-icon>
              </button>
            }
          </div>
        }
      </rm-card>
    } @empty {
      @if (coming.value()) {
        <rm-empty class="card" icon="event_available" [text]="t.nothingComing" />
      }
    }
    @if (coming.value()?.cutOff) {
      <p class="note info">{{ t.cutOff }}</p>
    }
  `,
  styles: `
    .entry {
      display: flex;
      align-items: center;
      gap: 12px;
      padding-top: 12px;
      border-top: var(--rm-line);
    }
    .when,
    mat-icon {
      flex: none;
    }
    .when {
      width: 84px;
    }
    .late {
      color: var(--rm-bad);
    }
  `,
})
export class AgendaTab extends Screen {
  protected readonly t = t;
  protected readonly icons = ICONS;
  protected readonly router = inject(Router);
  protected readonly spans = ['30', '90', '365'];
  protected readonly days = queryParam('days', '90');
  protected readonly kind = queryParam('kind', '');
  protected readonly kinds = Object.entries(t.kinds).map(([id, name]) => ({ id, name }));
  protected readonly coming = load(agenda.coming, () => ({ days: Number(this.days()) }));
  protected readonly weekdayOf = (day: string): string => spell(day, { weekday: 'short' });

  protected readonly entries = computed(() =>
    this.coming.value()?.entries.filter(({ kind }) => !this.kind() || kind === this.kind()),
  );
  protected readonly exported: Column<AgendaEntry>[] = [
    { label: t.day, value: ({ day }) => formatDay(day) },
    { label: t.time, value: ({ time }) => time },
    { label: t.kind, value: ({ kind }) => t.kinds[kind] },
    { label: t.title, value: ({ title }) => title },
    { label: t.description, value: ({ detail }) => detail },
  ];

  protected readonly groups = computed(() => {
    const groups: { heading: string; entries: AgendaEntry[] }[] = [];
    for (const entry of this.entries() ?? []) {
      const heading = this.headingOf(entry.day);
      if (groups.at(-1)?.heading !== heading) groups.push({ heading, entries: [] });
      groups.at(-1)?.entries.push(entry);
    }
    return groups;
  });

  protected tick({ tick, title }: AgendaEntry): void {
    if (tick) void this.dialogs.open(TickDialog, { ...tick, title }, 460);
  }

  private headingOf(day: string): string {
    const { today } = this.session;
    if (day > today) return spell(day, { month: 'long', year: 'numeric' });
    return day < today ? t.overdue : t.today;
  }
}
