import { ChangeDetectionStrategy, Component } from '@angular/core';
import { lines, type Line } from '@remise/contracts/operations/lines';
import { KIT, Screen, amount, listOf, type Column } from '../../../../kit';
import { LineDialog } from './line-dialog';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      @if (session.can(lines.create)) {
        <button actions matButton="filled" (click)="edit()">
          <mat-icon>add</mat-icon>{{ t.newLine }}
        </button>
      }
      <rm-list
        [source]="list"
        [columns]="columns"
        [lifecycle]="lines"
        [empty]="t.empty"
        [open]="session.can(lines.update) ? edit : undefined"
      >
        <ng-template rmCell="stops" [of]="list" let-line>
          <ol>
            @for (stop of line.stops; track stop.placeId) {
              <li
                [class.crossing]="stop.crossing || $first || $last"
                [class.double]="stop.doubleTrack"
              >
                {{ stop.name }}
                <span class="small muted">
                  {{ stop.metres | amount: 'km' : 3 }}
                  @if (stop.crossing) {
                    · {{ t.crossing }}
                  }
                  @if (!$last) {
                    · {{ stop.minutes | amount: 'min' }}
                  }
                  @if (!$last && stop.gradientPermille !== null) {
                    · {{ stop.gradientPermille | amount: '‰' }}
                  }
                </span>
              </li>
            }
          </ol>
        </ng-template>
      </rm-list>
    </rm-page>
  `,
  styles: `
    ol {
      margin: 0;
      padding: 0 0 0 6px;
      list-style: none;
    }
    li {
      position: relative;
      padding: 0 0 4px 16px;
    }
    li::before,
    li:not(:last-child)::after {
      content: '';
      position: absolute;
    }
    li::before {
      z-index: 1;
      top: 6px;
      left: -5px;
      width: 7px;
      height: 7px;
      border: 2px solid var(--mat-sys-primary);
      border-radius: 50%;
      background: var(--mat-sys-surface);
    }
    li.crossing::before {
      background: var(--mat-sys-primary);
    }
    li::after {
      top: 12px;
      left: 0;
      height: 100%;
      border-left: 2px solid var(--mat-sys-primary);
    }
    li.double::after {
      left: -2px;
      border-left: 5px double var(--mat-sys-primary);
    }
  `,
})
export class LinesPage extends Screen {
  protected readonly t = t;
  protected readonly lines = lines;
  protected readonly list = listOf(lines.list);
  protected readonly columns: Column<Line>[] = [
    { label: t.name, sort: 'name', value: ({ name }) => name },
    {
      label: t.stops,
      cell: 'stops',
      value: ({ stops }) => stops.map(({ name }) => name).join(' – '),
    },
    {
      label: t.length,
      numeric: true,
      value: ({ stops }) => amount((stops.at(-1)?.metres ?? 0) - (stops[0]?.metres ?? 0), 'km', 3),
    },
    { label: t.manager, sort: 'manager', minor: true, value: ({ manager }) => manager },
  ];

  protected readonly edit = (line?: Line): Promise<unknown> =>
    this.dialogs.open(LineDialog, line, 1080);
}
