import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { formatDay } from '@remise/contracts';
import type { ChangePreview, Remark } from '@remise/contracts/operations/run-changes';
import { KIT, filled, type Loaded } from '../../../../kit';
import { Addressees } from '../../dispatch/telling/addressees';
import { t } from './texts';

const NAMED_DAYS = 4;

function daysOf(remarks: readonly Pick<Remark, 'day'>[]): string {
  const days = [...new Set(remarks.map(({ day }) => formatDay(day)))];
  const names = days.slice(0, NAMED_DAYS).join(', ');
  return days.length > NAMED_DAYS
    ? filled(t.andMore, { names, count: days.length - NAMED_DAYS })
    : names;
}

/** What holds for many days is said once. */
function folded(remarks: readonly Remark[]): { text: string; where: string }[] {
  return [...new Set(remarks.map(({ text }) => text))].map((text) => {
    const own = remarks.filter((remark) => remark.text === text);
    return {
      text,
      where: `${[...new Set(own.map(({ title }) => title))].join(', ')} · ${daysOf(own)}`,
    };
  });
}

@Component({
  selector: 'rm-change-preview',
  imports: [KIT, Addressees],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'wide stack tight',
    role: 'region',
    'aria-live': 'polite',
    '[attr.aria-label]': 't.preview',
    '[attr.aria-busy]': 'of().isLoading()',
  },
  template: `
    <rm-loading [of]="of()" />
    @if (of().value(); as preview) {
      <h3>{{ t.preview }}</h3>
      @if (preview.runs.length > 0) {
        <p>
          <strong>{{ extent() }}</strong> <span class="muted"> · {{ days() }}</span>
        </p>
      } @else if (preview.conflicts.length === 0) {
        <p>{{ t.nothing }}</p>
      }
      @for (group of groups(); track group.heading) {
        <details
          class="note"
          [class]="group.tone"
          [open]="group.tone === 'bad' || group.lines.length < 5"
        >
          <summary>{{ group.heading }} ({{ group.lines.length }})</summary>
          @for (line of group.lines; track line.text) {
            <p>
              {{ line.text }}<br /><span class="small">{{ line.where }}</span>
            </p>
          }
        </details>
      }
      <rm-addressees [people]="unreachable()" />
      @if (reachable().length > 0) {
        <details class="note info">
          <summary>{{ t.toBeTold | fill: { count: reachable().length } }}</summary>
          <p>{{ reachable().join(', ') }}</p>
        </details>
      }
    }
  `,
  styles: `
    :host[aria-busy='true'] > :not(rm-loading) {
      opacity: 0.5;
    }
    details.note {
      display: block;
    }
    summary {
      font-weight: 600;
      cursor: pointer;
    }
    details p {
      margin-top: 6px;
    }
  `,
})
export class ChangePreviewPanel {
  readonly of = input.required<Loaded<ChangePreview>>();

  protected readonly t = t;
  private readonly runs = computed(() => this.of().value()?.runs ?? []);
  private readonly people = computed(() => this.of().value()?.addressees ?? []);
  protected readonly days = computed(() => daysOf(this.runs()));
  protected readonly extent = computed(() =>
    filled(t.affected, {
      runs: this.runs().length,
      days: new Set(this.runs().map(({ day }) => day)).size,
    }),
  );
  protected readonly reachable = computed(() =>
    this.people().flatMap(({ reachable, name }) => (reachable ? name : [])),
  );
  protected readonly unreachable = computed(() =>
    this.people().flatMap((person) => (person.reachable ? [] : { ...person, changes: [] })),
  );
  protected readonly groups = computed(() => {
    const { conflicts = [], warnings = [], kept = [] } = this.of().value() ?? {};
    return [
      { heading: t.conflicts, tone: 'bad', lines: folded(conflicts) },
      { heading: t.warnings, tone: 'warn', lines: folded(warnings) },
      { heading: t.kept, tone: '', lines: folded(kept) },
    ].filter(({ lines }) => lines.length > 0);
  });
}
