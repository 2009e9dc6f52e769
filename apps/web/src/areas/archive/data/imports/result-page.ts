import { ChangeDetectionStrategy, Component, effect, input, signal } from '@angular/core';
import { MatProgressBar } from '@angular/material/progress-bar';
import { IMPORT_KIND_NAMES, imports, type Import } from '@remise/contracts/data/imports';
import { KIT, Screen, load } from '../../../../kit';
import { STATE_TONES, t } from './texts';

const POLL_MS = 1000;

@Component({
  imports: [KIT, MatProgressBar],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-loading [of]="loaded" />
    @if (loaded.value(); as result) {
      <rm-page back="/imports" [heading]="result.file.name">
        <span badges class="badge" [class]="tones[result.state]">{{ t.states[result.state] }}</span>
        @if (result.state === 'done' && session.can(imports.undo, result)) {
          <button actions matButton="outlined" [disabled]="isUndoing()" (click)="undo()">
            <mat-icon>undo</mat-icon>{{ t.undo }}
          </button>
        }
        @if (result.state === 'running' && mayStop(result)) {
          <button actions matButton="outlined" [disabled]="result.cancelling" (click)="stop()">
            <mat-icon>close</mat-icon>{{ t.stop }}
          </button>
        }
        @if (result.state === 'running') {
          <mat-progress-bar
            [mode]="result.progress > 0 ? 'determinate' : 'indeterminate'"
            [value]="result.progress"
            [attr.aria-label]="t.states.running"
          />
          <p class="muted">
            {{ result.progress }} % · {{ result.cancelling ? t.stopping : t.goesOn }}
          </p>
        } @else if (isUndoing()) {
          <mat-progress-bar mode="indeterminate" [attr.aria-label]="t.undo" />
        }
        @if (result.failure || result.state === 'cancelled') {
          <div class="note row" role="alert" [class.bad]="result.failure">
            <span>{{ result.failure ? (result.failure | say) : t.stopped }}</span>
            @if (session.can(imports.upload)) {
              <a matButton="outlined" routerLink="/import" [queryParams]="{ kind: result.kind }">{{
                t.retry
              }}</a>
            }
          </div>
        }
        <div class="cards">
          @if (result.counts; as counts) {
            <rm-card [heading]="t.result">
              @if (counts.refused > 0) {
                <a actions matButton [href]="api.url(imports.skipped, { id: result.id })">
                  <mat-icon>download</mat-icon>{{ t.skipped }}
                </a>
              }
              @for (outcome of outcomes; track outcome) {
                <rm-fact [label]="t.outcomes[outcome]" [value]="counts[outcome] | amount" />
              }
            </rm-card>
          }
          <rm-card [heading]="t.file">
            <a actions matButton [href]="api.url(imports.file, { id: result.id })">
              <mat-icon>download</mat-icon>{{ t.download }}
            </a>
            <rm-fact [label]="t.kind" [value]="kinds[result.kind] | say" />
            <rm-fact [label]="t.day" [value]="result.createdAt | instant" />
            <rm-fact [label]="t.by" [value]="result.authorName" />
          </rm-card>
        </div>
        @if (result.undoing; as undoing) {
          <rm-card [heading]="t.states.undone">
            <rm-fact [label]="t.day" [value]="result.undoneAt | instant" />
            <rm-fact [label]="t.deactivated" [value]="undoing.deactivated | amount" />
            <rm-fact [label]="t.reverted" [value]="undoing.reverted | amount" />
            <rm-fact [label]="t.spared" [value]="undoing.sparedCount | amount" />
            @for (record of undoing.spared; track $index) {
              <p class="note warn">
                <strong>{{ record.name }}:</strong> {{ record.reason | say }}
              </p>
            }
          </rm-card>
        }
      </rm-page>
    }
  `,
})
export class ResultPage extends Screen {
  readonly id = input.required<string>();

  protected readonly t = t;
  protected readonly imports = imports;
  protected readonly tones = STATE_TONES;
  protected readonly kinds = IMPORT_KIND_NAMES;
  protected readonly outcomes = ['created', 'changed', 'unchanged', 'refused'] as const;
  protected readonly loaded = load(imports.get, () => ({ id: this.id() }));
  protected readonly isUndoing = signal(false);

  constructor() {
    super();
    effect((onCleanup) => {
      if (this.loaded.value()?.state !== 'running') return;
      const timer = setTimeout(() => this.loaded.reload(), POLL_MS);
      onCleanup(() => clearTimeout(timer));
    });
  }

  protected mayStop(result: Import): boolean {
    const isOwn = result.createdBy === this.session.me.accountId;
    return this.session.can(imports.cancel) && (isOwn || this.session.can(imports.undo, result));
  }

  protected async stop(): Promise<void> {
    await this.feedback.run(this.api.call(imports.cancel, { id: this.id() }));
  }

  protected async undo(): Promise<void> {
    if (!(await this.dialogs.confirm({ heading: t.undo, text: t.undoText, action: t.undo })))
      return;
    this.isUndoing.set(true);
    await this.feedback.run(this.api.call(imports.undo, { id: this.id() }));
    this.isUndoing.set(false);
  }
}
