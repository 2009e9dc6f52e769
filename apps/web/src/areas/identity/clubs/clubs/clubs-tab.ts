import { ChangeDetectionStrategy, Component } from '@angular/core';
import { dayOf, formatDay } from '@remise/contracts';
import { association } from '@remise/contracts/identity/association';
import { clubs, type Club } from '@remise/contracts/identity/clubs';
import { suggestSlug } from '../../../../entry/slug';
import { KIT, Screen, clubUrl, filled, formOf, listOf, type Column } from '../../../../kit';
import { LANGUAGE } from '../../../../kit/core/preferences';
import { LANGUAGE_CHOICES } from './settings-dialog';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.addClub" [form]="form" [save]="save">
      <rm-text required [control]="form.controls.name" [label]="t.name" />
      <rm-text required [control]="form.controls.slug" [label]="t.slug" [hint]="t.slugHint" />
      <rm-select [control]="form.controls.language" [label]="t.language" [choices]="languages" />
      <p class="muted">{{ t.addClubHelp }}</p>
    </rm-form-dialog>
  `,
})
class NewClubDialog extends Screen {
  protected readonly t = t;
  protected readonly form = formOf({ name: '', slug: '', language: LANGUAGE });
  protected readonly languages = LANGUAGE_CHOICES;

  readonly save = (): Promise<Club> => this.api.call(clubs.create, this.form.getRawValue());

  constructor() {
    super();
    suggestSlug(this.form.controls.name, this.form.controls.slug);
  }
}

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-list noHistory [source]="list" [columns]="columns" [empty]="t.noClubs">
      <button matButton="filled" (click)="add()"><mat-icon>add</mat-icon>{{ t.addClub }}</button>
      <rm-toggle [param]="list.inactive" [label]="t.suspended" />
      <ng-template rmCell="actions" [of]="list" let-club>
        @if (!club.active) {
          <button matButton (click)="resume(club)">{{ t.resume }}</button>
        } @else if (club.id !== session.club.id) {
          <!-- This page lies within a club, so that one is suspended from another. -->
          <a matButton [href]="clubUrl(club.slug)">{{ t.enter }}</a>
          <button matButton (click)="suspend(club)">{{ t.suspend }}</button>
        }
      </ng-template>
    </rm-list>
  `,
})
export class ClubsTab extends Screen {
  protected readonly t = t;
  protected readonly clubUrl = clubUrl;
  protected readonly list = listOf(association.clubs);
  protected readonly columns: Column<Club>[] = [
    { label: t.name, sort: 'name', value: ({ name }) => name },
    { label: t.slug, sort: 'slug', value: ({ slug }) => slug },
    {
      label: t.since,
      sort: 'createdAt',
      value: (club) => formatDay(dayOf(club.createdAt, club.timeZone)),
    },
  ];

  protected async add(): Promise<void> {
    if (await this.dialogs.open(NewClubDialog, undefined)) await this.session.refresh();
  }

  protected async suspend({ id, name }: Club): Promise<void> {
    if (
      await this.dialogs.confirm({
        heading: filled(t.suspendQuestion, { name }),
        text: t.suspendHelp,
        action: t.suspend,
      })
    )
      await this.feedback.run(
        this.api.call(association.suspend, { id }).then(() => this.session.refresh()),
      );
  }

  protected resume({ id }: Club): void {
    void this.feedback.run(
      this.api.call(association.resume, { id }).then(() => this.session.refresh()),
    );
  }
}
