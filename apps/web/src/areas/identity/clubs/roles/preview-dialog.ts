import { ChangeDetectionStrategy, Component } from '@angular/core';
import { pageName } from '@remise/authz';
import { roles, type MatrixLevel, type RoleMatrix } from '@remise/contracts/identity/roles';
import { KIT, Screen, dialogData, formOf, load } from '../../../../kit';
import type { DraftCell } from './draft';
import { t } from './texts';
import { rightsBeyond } from './vocabulary';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.previewHeading" [form]="form" [save]="save">
      <div class="wide stack">
        @if (data.level === 'association') {
          <p class="note warn">{{ t.allClubs }}</p>
        }
        <rm-loading [of]="impacts" />
        @for (impact of impacts.value(); track $index) {
          <section class="stack tight">
            <h3>
              {{ impact.names.join(', ') }}
              @if (impact.count - impact.names.length; as count) {
                {{ t.andMore | fill: { count } }}
              }
              <span class="muted small">({{ t.role }} {{ impact.roles.join(', ') }})</span>
            </h3>
            @for (effect of impact.effects; track effect.resource) {
              <div class="row">
                <span>{{ pageName(effect.resource) | say }}</span>
                @if (rightsBeyond(effect.after, effect.before); as gained) {
                  <span class="badge good">+ {{ gained }}</span>
                }
                @if (rightsBeyond(effect.before, effect.after); as lost) {
                  <span class="badge bad">− {{ lost }}</span>
                }
              </div>
            }
          </section>
        }
        @if (impacts.value()?.length === 0) {
          <p class="note info">{{ t.nobodyAffected }}</p>
        }
        <details class="small">
          <summary>{{ t.cells }} ({{ data.cells.length }})</summary>
          @for (cell of data.cells; track cell) {
            <div>
              {{ pageName(cell.resource) | say }} · {{ t.role }} {{ cell.column.role }}:
              {{ cell.saved || '–' }} → {{ cell.mark() || '–' }}
            </div>
          }
        </details>
      </div>
      <rm-text class="wide" [control]="form.controls.note" [label]="t.reason" />
    </rm-form-dialog>
  `,
})
export class PreviewDialog extends Screen {
  readonly data = dialogData<{ level: MatrixLevel; version: number; cells: DraftCell[] }>();
  protected readonly t = t;
  protected readonly pageName = pageName;
  protected readonly rightsBeyond = rightsBeyond;
  protected readonly form = formOf({ note: '' });
  private readonly changes = this.data.cells.map(({ resource, column, mark }) => ({
    resource,
    role: column.role,
    mark: mark(),
  }));
  protected readonly impacts = load(roles.preview, () => ({
    level: this.data.level,
    changes: this.changes,
  }));

  readonly save = (): Promise<RoleMatrix> =>
    this.api.call(this.data.level === 'club' ? roles.change : roles.changeDefault, {
      ...this.form.getRawValue(),
      version: this.data.version,
      changes: this.changes,
    });
}
