import { ChangeDetectionStrategy, Component } from '@angular/core';
import { groups, type Group } from '@remise/contracts/identity/groups';
import {
  KIT,
  Screen,
  WORDS,
  dialogData,
  formOf,
  listOf,
  texts,
  type Column,
} from '../../../../kit';

const t = {
  ...WORDS,
  ...texts({
    add: { de: 'Neue Gruppe', en: 'New group', fr: 'Nouveau groupe' },
    empty: {
      de: 'Noch keine Gruppen. Fassen Sie Leute zusammen, etwa den Vorstand oder das Lokpersonal.',
      en: 'No groups yet. Gather people, such as the board or the footplate crew.',
      fr: 'Aucun groupe. Réunissez des personnes, par exemple le comité ou le personnel de conduite.',
    },
    members: { de: 'Mitglieder', en: 'Members', fr: 'Membres' },
    count: { de: 'Anzahl', en: 'Count', fr: 'Nombre' },
    addMember: { de: 'Mitglied hinzufügen', en: 'Add a member', fr: 'Ajouter un membre' },
  }),
};

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data?.name ?? t.add" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="form.controls.name" [label]="t.name" />
      <rm-prose rows="2" [control]="form.controls.description" [label]="t.description" />
      <rm-multi-picker
        class="wide"
        [control]="form.controls.memberIds"
        [label]="t.addMember"
        [options]="people"
        [known]="members"
      />
    </rm-form-dialog>
  `,
})
class GroupDialog extends Screen {
  readonly data = dialogData<Group | undefined>();
  protected readonly t = t;
  protected readonly people = groups.people;
  protected readonly form = formOf(
    { name: '', description: '', memberIds: [] as string[] },
    this.data,
  );
  protected readonly members = this.data?.memberIds.map((id, index) => ({
    id,
    name: this.data?.memberNames[index] ?? '',
  }));

  readonly save = (): Promise<Group> => this.api.save(groups, this.data, this.form.getRawValue());
}

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      @if (session.can(groups.create)) {
        <button actions matButton="filled" (click)="edit()">
          <mat-icon>add</mat-icon>{{ t.add }}
        </button>
      }
      <rm-list
        [source]="list"
        [columns]="columns"
        [lifecycle]="groups"
        [empty]="t.empty"
        [open]="session.can(groups.update) ? edit : undefined"
      />
    </rm-page>
  `,
})
export class GroupsPage extends Screen {
  protected readonly t = t;
  protected readonly groups = groups;
  protected readonly list = listOf(groups.list);
  protected readonly columns: Column<Group>[] = [
    { label: t.name, sort: 'name', value: ({ name }) => name },
    { label: t.count, numeric: true, minor: true, value: ({ memberIds }) => memberIds.length },
    { label: t.members, value: ({ memberNames }) => memberNames.join(', ') },
    { label: t.description, minor: true, value: ({ description }) => description },
  ];

  protected readonly edit = (group?: Group): Promise<unknown> =>
    this.dialogs.open(GroupDialog, group);
}
