import { ChangeDetectionStrategy, Component } from '@angular/core';
import { terms } from '@remise/contracts/identity/terms';
import { profile, type Profile } from '@remise/contracts/identity/users';
import { KIT, Screen, asShown, dialogData, formOf, load } from '../../../../kit';
import { BLANK_PERSON, PersonFacts, PersonFields } from '../../members/users/person';
import { t } from './texts';

@Component({
  imports: [KIT, PersonFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.details" [form]="form" [save]="save">
      <rm-person-fields [controls]="form.controls" />
      <rm-check class="wide" [control]="form.controls.namedInPublic" [label]="t.namedInPublic" />
    </rm-form-dialog>
  `,
})
class ProfileDialog extends Screen {
  readonly data = dialogData<Profile>();
  protected readonly t = t;
  protected readonly form = formOf({ ...BLANK_PERSON, namedInPublic: false }, this.data);

  readonly save = (): Promise<Profile> =>
    this.api.call(profile.update, { ...asShown(this.data), ...this.form.getRawValue() });
}

@Component({
  imports: [KIT, PersonFacts],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      @if (mine.value()) {
        <button actions matButton (click)="feedback.download(profile.export, {})">
          <mat-icon>download</mat-icon>{{ t.export }}
        </button>
      }
      <rm-loading [of]="mine" />
      @if (mine.value(); as person) {
        <div class="cards">
          <rm-card [heading]="t.details">
            @if (session.can(profile.update)) {
              <button actions matButton (click)="edit(person)">
                <mat-icon>edit</mat-icon>{{ t.edit }}
              </button>
            }
            <rm-person-facts [person]="person" />
            @if (person.email !== session.me.email) {
              <p class="note info">
                {{
                  (person.email ? t.twoAddresses : t.noClubMail)
                    | fill: { signIn: session.me.email, email: person.email }
                }}
              </p>
            }
            <rm-fact [label]="t.publicName" [value]="person.namedInPublic ? t.yes : t.no" />
          </rm-card>
          @if (current.value()?.terms; as terms) {
            <rm-card [heading]="terms.title">
              <p class="muted">
                {{ t.acceptedOn | fill: { day: (current.value()?.acceptedAt | instant: 'day') } }}
              </p>
              <p class="prose">{{ terms.text }}</p>
            </rm-card>
          }
        </div>
      }
    </rm-page>
  `,
})
export class ProfilePage extends Screen {
  protected readonly t = t;
  protected readonly profile = profile;
  protected readonly mine = load(profile.get, () => ({}));
  protected readonly current = load(terms.current, () => ({}));

  protected async edit(person: Profile): Promise<void> {
    if (await this.dialogs.open(ProfileDialog, person)) await this.session.refresh();
  }
}
