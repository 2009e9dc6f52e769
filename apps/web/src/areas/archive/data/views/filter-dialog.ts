import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import {
  OPERATOR_NAMES,
  dataViews,
  type Operator,
  type Source,
} from '@remise/contracts/data/data-views';
import { FLAG_NAMES } from '@remise/contracts/data/sheets';
import { VIEW_COLUMNS } from '@remise/contracts/data/view-columns';
import { KIT, Screen, choicesOf, dialogData, formOf, say, type Choice } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.filter" [action]="t.apply" [form]="form" [save]="save">
      <rm-select [control]="form.controls.column" [label]="t.column" [choices]="data.columns" />
      <rm-select [control]="form.controls.operator" [label]="t.condition" [choices]="operators()" />
      @if (operator() !== 'empty' && operator() !== 'filled') {
        @if (values(); as choices) {
          <rm-select
            class="wide"
            [control]="form.controls.value"
            [label]="t.value"
            [choices]="choices"
          />
        } @else {
          <rm-text class="wide" [control]="form.controls.value" [label]="t.value" />
        }
      }
    </rm-form-dialog>
  `,
})
export class FilterDialog extends Screen {
  readonly data = dialogData<{ source: Source; columns: Choice<string>[] }>();
  protected readonly t = t;
  protected readonly form = formOf({ column: '', operator: 'is' as Operator, value: '' });
  private readonly column = toSignal(this.form.controls.column.valueChanges, { initialValue: '' });
  protected readonly operator = toSignal(this.form.controls.operator.valueChanges);
  private readonly field = computed(() => VIEW_COLUMNS[this.data.source][this.column()]);

  protected readonly values = computed((): Choice[] | undefined => {
    const field = this.field();
    return field?.type === 'flag' ? choicesOf(FLAG_NAMES) : field?.names && choicesOf(field.names);
  });
  protected readonly operators = computed(() => {
    const isText = this.field()?.type === 'text' || this.field()?.type === 'list';
    const ranges: Operator[] = isText ? ['has', 'is', 'not'] : ['is', 'not', 'from', 'to'];
    const offered: Operator[] = this.values() ? ['is', 'not'] : [...ranges, 'empty', 'filled'];
    return offered.map((id) => ({ id, name: say(OPERATOR_NAMES[id]) }));
  });

  constructor() {
    super();
    const { column, operator, value } = this.form.controls;
    column.valueChanges.subscribe(() => {
      operator.setValue(this.operators()[0]?.id ?? 'is');
      value.setValue('');
    });
    column.setValue(this.data.columns[0]?.id ?? '');
  }

  /** The server reads the value, so one that does not fit is refused while the dialog is open. */
  readonly save = async (): Promise<string> => {
    const { column, operator, value } = this.form.getRawValue();
    const filter = `${column}:${operator}:${operator === 'empty' || operator === 'filled' ? '' : value}`;
    await this.api.call(dataViews.rows, {
      source: this.data.source,
      columns: [column],
      filters: [filter],
      limit: 1,
    });
    return filter;
  };
}
