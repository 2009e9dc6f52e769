import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PRINT_SUBJECT_NAMES } from '@remise/contracts/archive/print-fields';
import {
  letterhead,
  printTemplates,
  type Letterhead,
  type PrintTemplate,
} from '@remise/contracts/archive/print-templates';
import { KIT, Screen, listOf, load, say, type Column } from '../../../../kit';
import { LetterheadDialog } from './letterhead-dialog';
import { MappingDialog } from './mapping-dialog';
import { NewFormDialog } from './new-form-dialog';
import { PrintDialog } from './print-dialog';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      <rm-loading [of]="head" />
      @if (head.value(); as head) {
        <rm-card [heading]="t.letterhead">
          <ng-container actions>
            <button matButton (click)="feedback.download(letterhead.sample, {})">
              <mat-icon>picture_as_pdf</mat-icon>{{ t.sample }}
            </button>
            @if (session.can(letterhead.update)) {
              <button matButton (click)="editLetterhead(head)">
                <mat-icon>edit</mat-icon>{{ t.edit }}
              </button>
            }
          </ng-container>
          <p class="muted">{{ t.letterheadHelp }}</p>
          <rm-fact [label]="t.sender" [value]="head.sender" />
          <rm-fact [label]="t.footer" [value]="head.footer" />
          <rm-fact [label]="t.showLogo" [value]="head.showLogo ? t.yes : t.no" />
        </rm-card>
      }
      <h2>{{ t.forms }}</h2>
      @if (session.can(templates.create)) {
        <rm-file-drop single accept="application/pdf" [label]="t.add" (chosen)="add($event)" />
      }
      <rm-list
        [source]="list"
        [columns]="columns"
        [lifecycle]="templates"
        [empty]="t.empty"
        [open]="session.can(templates.update) ? map : undefined"
      >
        <ng-template rmCell="actions" [of]="list" let-template>
          <button matButton (click)="print(template)">
            <mat-icon>print</mat-icon>{{ t.print }}
          </button>
        </ng-template>
      </rm-list>
    </rm-page>
  `,
})
export class PrintPage extends Screen {
  protected readonly t = t;
  protected readonly letterhead = letterhead;
  protected readonly templates = printTemplates;
  protected readonly head = load(letterhead.get, () => ({}));
  protected readonly list = listOf(printTemplates.list);
  protected readonly columns: Column<PrintTemplate>[] = [
    { label: t.name, sort: 'name', value: ({ name }) => name },
    {
      label: t.subject,
      sort: 'subject',
      value: ({ subject }) => say(PRINT_SUBJECT_NAMES[subject]),
    },
    {
      label: t.mapped,
      value: ({ mappings }) =>
        `${mappings.filter(({ source }) => source).length} / ${mappings.length}`,
    },
  ];

  protected readonly map = (template: PrintTemplate): Promise<unknown> =>
    this.dialogs.open(MappingDialog, template);

  protected editLetterhead(head: Letterhead): void {
    void this.dialogs.open(LetterheadDialog, head);
  }

  protected async add([file]: File[]): Promise<void> {
    const template = file && (await this.dialogs.open(NewFormDialog, file));
    if (template) await this.map(template);
  }

  protected print(template: PrintTemplate): void {
    void this.dialogs.open(PrintDialog, template);
  }
}
