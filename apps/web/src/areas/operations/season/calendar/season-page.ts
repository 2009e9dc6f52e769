import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatButtonToggleModule } from '@angular/material/button-toggle';
import { KIT, Screen, queryParam } from '../../../../kit';
import { ChangeList } from '../changes/change-list';
import { PatternList } from './pattern-list';
import { SeasonCalendar } from './season-calendar';
import { t } from './texts';
import { VehicleOutlookView } from './vehicle-outlook';

@Component({
  imports: [
    KIT,
    MatButtonToggleModule,
    ChangeList,
    PatternList,
    SeasonCalendar,
    VehicleOutlookView,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      <mat-button-toggle-group
        actions
        hideSingleSelectionIndicator
        [value]="view()"
        (change)="view.set($event.value)"
      >
        <mat-button-toggle value="calendar">{{ t.calendar }}</mat-button-toggle>
        <mat-button-toggle value="patterns">{{ t.patterns }}</mat-button-toggle>
        @if (session.can('runs.consist:view')) {
          <mat-button-toggle value="vehicles">{{ t.vehicles }}</mat-button-toggle>
        }
        <mat-button-toggle value="changes">{{ t.changes }}</mat-button-toggle>
      </mat-button-toggle-group>
      @switch (view()) {
        @case ('patterns') {
          <rm-pattern-list />
        }
        @case ('vehicles') {
          <rm-vehicle-outlook />
        }
        @case ('changes') {
          <rm-change-list />
        }
        @default {
          <rm-season-calendar />
        }
      }
    </rm-page>
  `,
  styles:
    '@media (width < 700px) { mat-button-toggle-group { --mat-button-toggle-label-text-size: 0.8125rem } }',
})
export class SeasonPage extends Screen {
  protected readonly t = t;
  protected readonly view = queryParam('view', 'calendar');
}
