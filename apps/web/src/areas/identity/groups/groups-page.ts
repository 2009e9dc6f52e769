import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { MatChipsModule } from '@angular/material/chips';
import type { Option } from '@remise/contracts';
import { groups, type Group } from '@remise/contracts/identity/groups';
import {
  KIT,
  Screen,
  WORDS,
  dialogData,
  formOf,
  listOf,
  texts,
  versionOf,
  type Column,
} from '../../../kit';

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
  imports: [KIT, MatChipsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data?.name ?? t.add" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="form.controls.name" [label]="t.name" />
      <rm-prose rows="2" [control]="form.controls.description" [label]="t.description" />
      <rm-picker
        class="wide"
        [control]="next"
        [label]="t.addMember"
        [options]="people"
        (picked)="add($event)"
      />
      <mat-chip-set class="wide" [attr.aria-label]="t.members">
        @for (member of members(); track member.id) {
          <mat-chip (removed)="remove(member)">
            {{ member.name }}
            <button matChipRemove type="button" [attr.aria-label]="t.remove + ': ' + member.name">
              <mat-icon>close</mat-icon>
            </button>
          </mat-chip>
        }
      </mat-chip-set>
    </rm-form-dialog>
  `,
})
export class GroupDialog extends Screen {
  readonly data = dialogData<Group | undefined>();
  protected readonly t = t;
  protected readonly people = groups.people;
  protected readonly form = formOf({ name: '', description: '' }, this.data);
  protected readonly next = new FormControl<string | null>(null);
  protected readonly members = signal<Option[]>(
    this.data?.memberIds.map((id, index) => ({ id, name: this.data?.memberNames[index] ?? '' })) ??
      [],
  );

  readonly save = (): Promise<Group> => {
    const values = { ...this.form.getRawValue(), memberIds: this.members().map(({ id }) => id) };
    return this.data
      ? this.api.call(groups.update, { ...versionOf(this.data), ...values })
      : this.api.call(groups.create, values);
  };

  protected add(member: Option): void {
    this.remove(member);
    this.members.update((all) => [...all, member]);
    this.next.setValue(null);
  }

  protected remove(member: Option): void {
    this.members.update((all) => all.filter(({ id }) => id !== member.id));
    this.form.markAsDirty();
  }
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
