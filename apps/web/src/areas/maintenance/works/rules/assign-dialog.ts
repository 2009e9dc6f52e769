import { ChangeDetectionStrategy, Component } from '@angular/core';
import { pickers } from '@remise/contracts/maintenance/pickers';
import { rules, type Rule } from '@remise/contracts/maintenance/rules';
import { KIT, Screen, formOf, none, dialogData } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog
      [heading]="t.assign + ': ' + data.name"
      [action]="t.assign"
      [form]="form"
      [save]="save"
    >
      <rm-day [control]="form.controls.lastDoneOn" [label]="t.lastDoneOn" [hint]="t.fromToday" />
      <rm-multi-picker
        class="wide"
        [control]="form.controls.subjectIds"
        [label]="t[data.scope]"
        [options]="subjects"
      />
      @if (data.scope === 'component') {
        <rm-picker
          class="wide"
          [control]="form.controls.templateId"
          [label]="t.allOfTemplate"
          [options]="templates"
        />
      }
    </rm-form-dialog>
  `,
})
export class AssignDialog extends Screen {
  readonly data = dialogData<Rule>();
  protected readonly t = t;
  protected readonly subjects = pickers[`${this.data.scope}RuleSubjects`];
  protected readonly templates = pickers.componentRuleTemplates;
  protected readonly form = formOf({
    subjectIds: [] as string[],
    templateId: none<string>(),
    lastDoneOn: none<string>(),
  });

  readonly save = (): Promise<{ assigned: number }> =>
    this.api.call(rules[this.data.scope].assign, { id: this.data.id, ...this.form.getRawValue() });
}
