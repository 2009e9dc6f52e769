import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { LIMITS } from '@remise/contracts';
import { functions, type ClubFunction } from '@remise/contracts/identity/functions';
import { qualifications } from '@remise/contracts/identity/qualifications';
import {
  KIT,
  Screen,
  dialogData,
  formOf,
  listOf,
  load,
  versionOf,
  type Column,
} from '../../../../kit';
import { SelectionDialog } from '../../selection-dialog';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data?.name ?? t.addFunction" [form]="form" [save]="save">
      <rm-text required [control]="form.controls.name" [label]="t.name" />
      <rm-text [control]="form.controls.abbreviation" [label]="t.abbreviation" />
      <rm-prose [control]="form.controls.description" [label]="t.description" />
    </rm-form-dialog>
  `,
})
class FunctionDialog extends Screen {
  readonly data = dialogData<ClubFunction | undefined>();
  protected readonly t = t;
  protected readonly form = formOf({ name: '', abbreviation: '', description: '' }, this.data);

  readonly save = (): Promise<ClubFunction> =>
    this.api.save(functions, this.data, this.form.getRawValue());
}

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      @if (session.can(functions.create)) {
        <button actions matButton="filled" (click)="edit()">
          <mat-icon>add</mat-icon>{{ t.addFunction }}
        </button>
      }
      <rm-list
        [source]="list"
        [columns]="columns"
        [lifecycle]="functions"
        [empty]="t.noFunctions"
        [open]="session.can(functions.update) ? edit : undefined"
      >
        <ng-template rmCell="actions" [of]="list" let-row>
          @if (row.active && session.can(functions.setQualifications)) {
            <button
              matIconButton
              [attr.aria-label]="t.neededQualifications + ': ' + row.name"
              [matTooltip]="t.neededQualifications"
              (click)="setNeeds(row)"
            >
              <mat-icon>verified</mat-icon>
            </button>
          }
        </ng-template>
      </rm-list>
    </rm-page>
  `,
})
export class FunctionsPage extends Screen {
  protected readonly t = t;
  protected readonly functions = functions;
  protected readonly list = listOf(functions.list);
  private readonly seesNeeds = this.session.can(qualifications.list);
  private readonly loaded = load(qualifications.list, () =>
    this.seesNeeds ? { limit: LIMITS.pageRows } : undefined,
  );
  private readonly choices = computed(() => this.loaded.value()?.items);
  protected readonly columns: Column<ClubFunction>[] = [
    { label: t.name, sort: 'name', value: ({ name }) => name },
    { label: t.abbreviation, sort: 'abbreviation', value: ({ abbreviation }) => abbreviation },
    ...(this.seesNeeds ? [{ label: t.neededQualifications, value: this.needsOf.bind(this) }] : []),
    { label: t.description, minor: true, value: ({ description }) => description },
  ];

  protected readonly edit = (row?: ClubFunction): Promise<unknown> =>
    this.dialogs.open(FunctionDialog, row);

  protected setNeeds(row: ClubFunction): void {
    void this.dialogs.open(SelectionDialog<string>, {
      heading: `${t.neededQualifications}: ${row.name}`,
      choices: this.choices,
      chosen: row.qualificationIds ?? [],
      save: (qualificationIds) =>
        this.api.call(functions.setQualifications, { ...versionOf(row), qualificationIds }),
    });
  }

  private needsOf({ qualificationIds }: ClubFunction): string {
    const needs = this.choices()?.filter(({ id }) => qualificationIds?.includes(id)) ?? [];
    return needs.map(({ name }) => name).join(', ');
  }
}
