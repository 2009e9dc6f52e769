import { ChangeDetectionStrategy, Component } from '@angular/core';
import { formatInstant } from '@remise/contracts';
import { clubs, type Club, type Visit } from '@remise/contracts/identity/clubs';
import { KIT, Screen, listOf, load, type Column, type SendFile } from '../../../../kit';
import { LANGUAGE_NAMES } from '../../../../kit/core/preferences';
import { PublicPages } from './public-pages';
import { SettingsDialog } from './settings-dialog';
import { t } from './texts';

@Component({
  imports: [KIT, PublicPages],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      <rm-history-button actions [of]="session.club.id" />
      <rm-loading [of]="club" />
      @if (club.value(); as club) {
        @let mayEdit = session.can('club:edit');
        <div class="cards">
          <rm-card [heading]="t.settings">
            @if (mayEdit) {
              <button actions matButton (click)="edit(club)">
                <mat-icon>edit</mat-icon>{{ t.edit }}
              </button>
            }
            <rm-fact [label]="t.name" [value]="club.name" />
            <rm-fact [label]="t.slug" [value]="club.slug" />
            <rm-fact [label]="t.timeZone" [value]="club.timeZone" />
            <rm-fact [label]="t.language" [value]="languages[club.language]" />
            <rm-fact [label]="t.adminsNeedTotp" [value]="club.adminsNeedTotp ? t.yes : t.no" />
          </rm-card>
          <rm-public-pages [club]="club" />
          <rm-card [heading]="t.logo">
            @if (club.logo && mayEdit) {
              <button actions matButton (click)="removeLogo()">{{ t.remove }}</button>
            }
            @if (club.logo) {
              <img [src]="logoUrl + '#' + club.logo.sha256" [alt]="t.logo" />
            } @else {
              <p class="muted">{{ t.noLogo }}</p>
            }
            @if (mayEdit) {
              <rm-uploads accept="image/png,image/jpeg" [label]="t.chooseLogo" [send]="sendLogo" />
            }
          </rm-card>
        </div>
      }
      <h2>{{ t.visits }}</h2>
      <rm-list [source]="visits" [columns]="columns" [empty]="t.noVisits" />
    </rm-page>
  `,
  styles: 'img { max-width: 100%; height: 110px; object-fit: contain }',
})
export class ClubPage extends Screen {
  protected readonly t = t;
  protected readonly languages = LANGUAGE_NAMES;
  protected readonly logoUrl = this.api.url(clubs.logo, {});
  protected readonly club = load(clubs.get, () => ({}));
  protected readonly visits = listOf(clubs.visits);
  protected readonly columns: Column<Visit>[] = [
    {
      label: t.day,
      sort: 'createdAt',
      value: ({ createdAt }) => formatInstant(createdAt, this.session.club.timeZone),
    },
    { label: t.name, sort: 'name', value: ({ name }) => name },
  ];

  protected readonly sendLogo: SendFile = async (file, progress) => {
    await this.api.upload(clubs.setLogo, {}, file, progress);
    await this.session.refresh();
  };

  protected async edit(club: Club): Promise<void> {
    if (await this.dialogs.open(SettingsDialog, club)) await this.session.refresh();
  }

  protected removeLogo(): void {
    void this.feedback.run(this.api.call(clubs.removeLogo, {}).then(() => this.session.refresh()));
  }
}
