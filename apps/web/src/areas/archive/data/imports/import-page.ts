import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { MatProgressBar } from '@angular/material/progress-bar';
import { IMPORT_FIELDS } from '@remise/contracts/data/import-fields';
import {
  IMPORT_KIND_NAMES,
  IMPORT_TARGETS,
  imports,
  type Import,
  type ImportKind,
} from '@remise/contracts/data/imports';
import { sheetOf, type SheetFields } from '@remise/contracts/data/sheets';
import {
  KIT,
  LANGUAGE,
  Screen,
  choicesOf,
  problemOf,
  queryParam,
  saveCsv,
  say,
  sentenceOf,
} from '../../../../kit';
import { Review } from './review';
import { t } from './texts';

@Component({
  imports: [KIT, MatProgressBar, Review],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page [subheading]="draft()?.file?.name">
      @if (draft()) {
        <button actions matButton (click)="draft.set(undefined)">
          <mat-icon>restart_alt</mat-icon>{{ t.another }}
        </button>
      }
      @if (draft(); as handedIn) {
        <rm-review [draft]="handedIn" />
      } @else {
        <rm-card [heading]="t.what">
          <p class="muted">{{ t.intro }}</p>
          <div class="row">
            @for (choice of kinds; track choice.id) {
              <button
                [matButton]="choice.id === kind() ? 'filled' : 'outlined'"
                [attr.aria-pressed]="choice.id === kind()"
                (click)="chosen.set(choice.id)"
              >
                <mat-icon>{{ icons[choice.id] }}</mat-icon>{{ choice.name }}
              </button>
            }
          </div>
          <rm-file-drop
            single
            accept=".csv,.tsv,.txt,.xlsx"
            [label]="t.choose"
            (chosen)="handIn($event)"
          />
          @if (sent() !== undefined) {
            <mat-progress-bar
              [mode]="sent() === 1 ? 'indeterminate' : 'determinate'"
              [value]="(sent() ?? 0) * 100"
              [attr.aria-label]="t.file"
            />
          }
          @if (refusal()) {
            <p class="note bad" role="alert">{{ refusal() }}</p>
          }
        </rm-card>
        <rm-card [heading]="t.understood">
          <button actions matButton (click)="saveTemplate()">
            <mat-icon>download</mat-icon>{{ t.template }}
          </button>
          <div class="row">
            @for (label of labels(); track label) {
              <span class="badge">{{ label }}</span>
            }
          </div>
        </rm-card>
      }
    </rm-page>
  `,
})
export class ImportPage extends Screen {
  protected readonly t = t;
  protected readonly icons: Record<ImportKind, string> = {
    people: 'group',
    vehicles: 'train',
    places: 'place',
    'spare-parts': 'inventory_2',
    works: 'build',
    transactions: 'history',
    archive: 'photo_library',
  };
  protected readonly kinds = choicesOf(IMPORT_KIND_NAMES).filter(({ id }) =>
    IMPORT_TARGETS[id].needs.every((right) => this.session.can(right)),
  );
  protected readonly chosen = queryParam('kind', '');
  protected readonly kind = computed(
    () => (this.kinds.find(({ id }) => id === this.chosen()) ?? this.kinds[0])?.id ?? 'people',
  );
  private readonly fields = computed((): SheetFields => IMPORT_FIELDS[this.kind()]);
  protected readonly labels = computed(() =>
    Object.values(this.fields()).map(({ label }) => say(label)),
  );
  protected readonly draft = signal<Import | undefined>(undefined);
  protected readonly sent = signal<number | undefined>(undefined);
  protected readonly refusal = signal('');

  protected async handIn([file]: File[]): Promise<void> {
    if (!file) return;
    this.refusal.set('');
    this.sent.set(0);
    try {
      this.draft.set(
        await this.api.upload(imports.upload, { kind: this.kind() }, file, (share) =>
          this.sent.set(share),
        ),
      );
    } catch (error) {
      this.refusal.set(`${file.name}: ${sentenceOf(problemOf(error))}`);
    }
    this.sent.set(undefined);
  }

  protected saveTemplate(): void {
    saveCsv(say(IMPORT_KIND_NAMES[this.kind()]), sheetOf(this.fields(), [], LANGUAGE));
  }
}
