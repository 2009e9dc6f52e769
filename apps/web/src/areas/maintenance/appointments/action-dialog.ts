import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { SUPERADMIN } from '@remise/authz';
import { CHANNEL_NAMES, type Channel } from '@remise/contracts/identity/notices';
import {
  ACTION_KIND_NAMES,
  PLACEHOLDERS,
  actions,
  type Action,
  type ActionKind,
} from '@remise/contracts/maintenance/actions';
import { pickers } from '@remise/contracts/maintenance/pickers';
import { KIT, Screen, choicesOf, dialogData, filled, formOf, none, versionOf } from '../../../kit';
import { roleChoices } from '../../identity/members/users/role-choices';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let fields = form.controls;
    @let kind = fields.kind.value;
    <rm-form-dialog [heading]="data?.name ?? t.newAction" [form]="form" [save]="save">
      <rm-text required [class.wide]="data" [control]="fields.name" [label]="t.name" />
      @if (!data) {
        <rm-select [control]="fields.kind" [label]="t.kind" [choices]="kinds" />
      }
      @switch (kind) {
        @case ('notify') {
          <rm-multi-picker
            [control]="fields.userIds"
            [label]="t.people"
            [options]="pickers.actionPeople"
            [known]="data?.people"
          />
          <rm-multi-picker
            [control]="fields.groupIds"
            [label]="t.groups"
            [options]="pickers.actionGroups"
            [known]="data?.groups"
          />
          <rm-select multiple [control]="fields.roles" [label]="t.roles" [choices]="roles()" />
          <rm-select
            clearable
            [control]="fields.channel"
            [label]="t.channel"
            [hint]="t.channelHint"
            [choices]="channels"
          />
        }
        @case ('openWork') {
          <rm-check class="wide" [control]="fields.blocking" [label]="t.blocking" />
        }
        @case ('startChecklist') {
          <rm-picker
            class="wide"
            required
            [control]="fields.checklistTemplateId"
            [label]="t.checklist"
            [options]="pickers.actionChecklists"
            [chosenName]="data?.checklistName"
          />
        }
        @case ('setStatus') {
          <rm-picker
            class="wide"
            required
            [control]="fields.statusId"
            [label]="t.status"
            [hint]="t.statusHint"
            [options]="pickers.actionStatuses"
            [chosenName]="data?.statusName"
          />
        }
      }
      @if (kind === 'notify' || kind === 'openWork') {
        <rm-text
          class="wide"
          [control]="fields.subject"
          [label]="kind === 'notify' ? t.subject : t.title"
        />
        <rm-prose [control]="fields.text" [label]="t.text" />
        <p class="small muted">{{ placeholders }}</p>
      }
    </rm-form-dialog>
  `,
})
export class ActionDialog extends Screen {
  readonly data = dialogData<Action | undefined>();
  private readonly clubRoles = roleChoices();
  protected readonly t = t;
  protected readonly pickers = pickers;
  protected readonly kinds = choicesOf(ACTION_KIND_NAMES);
  protected readonly channels = choicesOf(CHANNEL_NAMES);
  protected readonly roles = computed(() =>
    this.clubRoles
      .all()
      .filter(({ id }) => id !== SUPERADMIN)
      .map(({ id, name }) => ({ id, name })),
  );
  protected readonly placeholders = filled(t.placeholders, {
    list: PLACEHOLDERS.map((name) => `{${name}}`).join(' '),
  });
  protected readonly form = formOf(
    {
      name: '',
      kind: 'notify' as ActionKind,
      subject: '',
      text: '',
      channel: none<Channel>(),
      userIds: [] as string[],
      groupIds: [] as string[],
      roles: [] as number[],
      blocking: false,
      checklistTemplateId: none<string>(),
      statusId: none<string>(),
    },
    this.data,
  );

  readonly save = (): Promise<Action> => {
    const { kind, ...values } = this.form.getRawValue();
    return this.data
      ? this.api.call(actions.update, { ...versionOf(this.data), ...values })
      : this.api.call(actions.create, { kind, ...values });
  };
}
