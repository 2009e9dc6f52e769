import { ChangeDetectionStrategy, Component } from '@angular/core';
import { formatDuration } from '@remise/contracts';
import { closing, type Closing } from '@remise/contracts/operations/closing';
import { KIT, load, versionOf } from '../../../../kit';
import { RunTab } from '../../planning/runs/run-tab';
import { ClosingForm } from './closing-form';
import { t } from './texts';

@Component({
  imports: [KIT, ClosingForm],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-loading [of]="loaded" />
    @if (loaded.value(); as figures) {
      @if (figures.status === 'closed') {
        <div class="cards">
          <rm-card [heading]="t.closing">
            @if (session.can(closing.reopen)) {
              <button actions matButton (click)="reopen(figures)">
                <mat-icon>lock_open</mat-icon>{{ t.reopen }}
              </button>
            }
            <rm-fact [label]="t.start" [value]="figures.startTime" />
            <rm-fact [label]="t.end" [value]="figures.endTime" />
            <rm-fact [label]="t.passengers" [value]="figures.passengers | amount" />
            @for (train of figures.trains; track train.trainId) {
              @if (train.passengers !== null) {
                <rm-fact [label]="train.name" [value]="train.passengers | amount" />
              }
            }
            <rm-fact [label]="t.coal" [value]="figures.coalKg | amount: 'kg'" />
            <rm-fact [label]="t.oil" [value]="figures.oilLitres | amount: 'l'" />
            <rm-fact [label]="t.water" [value]="figures.waterLitres | amount: 'l'" />
            <rm-fact [label]="t.incidents" [value]="figures.incidents" />
          </rm-card>
          <div class="stack">
            @if (figures.vehicles.length > 0) {
              <rm-card [heading]="t.vehicles">
                @for (line of figures.vehicles; track line.vehicleId) {
                  <rm-fact
                    [label]="line.name"
                    [value]="(line.metres | amount: 'km' : 3) + ' · ' + hours(line)"
                  />
                }
              </rm-card>
            }
            @if (figures.crew.length > 0) {
              <rm-card [heading]="t.crewHours">
                @for (line of figures.crew; track line.dutyId) {
                  <rm-fact
                    [label]="line.userName"
                    [value]="line.functionName + ' · ' + hours(line)"
                  />
                }
              </rm-card>
            }
          </div>
        </div>
      } @else if (may(closing.save)) {
        <rm-card [heading]="t.closing">
          <rm-closing-form
            [figures]="figures"
            [closable]="figures.status === 'confirmed' && (run()?.day ?? '') <= session.today"
          />
        </rm-card>
      } @else {
        <rm-empty class="card" icon="lock_open" [text]="t.notClosed" />
      }
    }
  `,
})
export class ClosingTab extends RunTab {
  protected readonly t = t;
  protected readonly closing = closing;
  protected readonly loaded = load(closing.get, () => ({ id: this.id() }));

  protected hours({ minutes }: { minutes: number }): string {
    return formatDuration(minutes);
  }

  protected async reopen(figures: Closing): Promise<void> {
    if (await this.dialogs.confirm({ heading: t.reopen, text: t.reopenText, action: t.reopen }))
      await this.feedback.run(this.api.call(closing.reopen, versionOf(figures)));
  }
}
