import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatCheckbox } from '@angular/material/checkbox';
import { CHANNELS, type Channel } from '@remise/contracts/identity/notices';
import { TOPIC_NAMES, reminders, type ChannelChoice } from '@remise/contracts/identity/reminders';
import { KIT, Screen, filled, load, texts } from '../../../../kit';
import { t as shared } from '../texts';

const t = {
  ...shared,
  ...texts({
    lead: {
      de: 'Remise erinnert von selbst. Wählen Sie, auf welchem Weg.',
      en: 'Remise reminds you by itself. Choose how.',
      fr: 'Remise envoie ses rappels de lui-même. Choisissez par quel moyen.',
    },
    inbox: { de: 'Hier', en: 'Here', fr: 'Ici' },
    mail: { de: 'E-Mail', en: 'Mail', fr: 'E-mail' },
    sms: { de: 'SMS', en: 'SMS', fr: 'SMS' },
    noEmail: {
      de: 'Für E-Mails fehlt in Ihren persönlichen Daten eine Adresse.',
      en: 'For mail, your personal data needs an address.',
      fr: 'Pour les e-mails, il manque une adresse dans vos données personnelles.',
    },
    noMobile: {
      de: 'Für SMS fehlt in Ihren persönlichen Daten eine Mobilnummer.',
      en: 'For SMS, your personal data needs a mobile number.',
      fr: 'Pour les SMS, il manque un numéro de mobile dans vos données personnelles.',
    },
    check: { de: 'Jetzt prüfen', en: 'Check now', fr: 'Vérifier maintenant' },
    checked: {
      de: 'Neue Erinnerungen: {sent}',
      en: 'New reminders: {sent}',
      fr: 'Nouveaux rappels : {sent}',
    },
  }),
};

@Component({
  imports: [KIT, MatCheckbox],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page [subheading]="t.lead">
      @if (session.can('club:edit')) {
        <button actions matButton="outlined" (click)="check()">
          <mat-icon>notifications</mat-icon>{{ t.check }}
        </button>
      }
      <rm-loading [of]="mine" />
      @if (mine.value(); as mine) {
        <div class="card stack">
          @for (choice of mine.choices; track choice.topic) {
            <div class="row" role="group" [attr.aria-label]="topics[choice.topic] | say">
              <span class="topic">{{ topics[choice.topic] | say }}</span>
              <span>
                @for (channel of channels; track channel) {
                  <mat-checkbox
                    #box
                    [checked]="choice.channels.includes(channel)"
                    [disabled]="
                      (choice.topic === 'messages' && channel === 'inbox') ||
                      !session.can('account.profile:edit')
                    "
                    (change)="toggle(choice, channel, box)"
                    >{{ t[channel] }}</mat-checkbox
                  >
                }
              </span>
            </div>
          }
        </div>
        @if (!mine.sendsMail || !mine.hasEmail) {
          <p class="note info">{{ mine.sendsMail ? t.noEmail : t.noServer }}</p>
        }
        @if (!mine.sendsSms || !mine.hasMobile) {
          <p class="note info">{{ mine.sendsSms ? t.noMobile : t.noProvider }}</p>
        }
      }
    </rm-page>
  `,
  styles: '.topic { flex: 0 1 360px } mat-checkbox { margin-right: 12px }',
})
export class ChannelsPage extends Screen {
  protected readonly t = t;
  protected readonly topics = TOPIC_NAMES;
  protected readonly channels = CHANNELS;
  protected readonly mine = load(reminders.channels, () => ({}));

  protected async toggle(choice: ChannelChoice, channel: Channel, box: MatCheckbox): Promise<void> {
    // Changed in place, so that a second click before the answer builds on the first.
    choice.channels = CHANNELS.filter((name) =>
      name === channel ? box.checked : choice.channels.includes(name),
    );
    if (
      !(await this.feedback.run(
        this.api.call(reminders.setChannels, { choices: [choice] }),
        t.saved,
      ))
    )
      this.mine.reload();
  }

  protected async check(): Promise<void> {
    const result = await this.feedback.run(this.api.call(reminders.check, {}));
    if (result) this.feedback.tell(filled(t.checked, result));
  }
}
