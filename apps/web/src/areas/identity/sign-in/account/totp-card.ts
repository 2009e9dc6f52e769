import { ChangeDetectionStrategy, Component } from '@angular/core';
import { account, type RecoveryCodes, type TotpOffer } from '@remise/contracts/identity/account';
import { KIT, Screen, dialogData, formOf, load } from '../../../../kit';
import { SecretDialog } from '../../secret-dialog';
import { ProofDialog } from './proof-dialog';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.totp" [form]="form" [save]="save" [action]="t.turnOn">
      <p>{{ t.scan }}</p>
      <div class="wide row">
        <img width="180" height="180" [src]="data.qrCode" [alt]="t.qrCode" />
        <code class="grow">{{ key }}</code>
      </div>
      <rm-text
        class="wide"
        required
        autocomplete="one-time-code"
        [control]="form.controls.code"
        [label]="t.code"
      />
    </rm-form-dialog>
  `,
})
class TotpDialog extends Screen {
  readonly data = dialogData<TotpOffer>();
  protected readonly t = t;
  protected readonly key = this.data.secret.replace(/.{4}(?=.)/g, '$& ');
  protected readonly form = formOf({ code: '' });

  readonly save = (): Promise<RecoveryCodes> =>
    this.api.call(account.enableTotp, this.form.getRawValue());
}

@Component({
  selector: 'rm-totp-card',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (security.value(); as security) {
      <rm-card [heading]="t.totp">
        <span actions class="badge" [class.good]="security.hasTotp">{{
          security.hasTotp ? t.on : t.off
        }}</span>
        <p>{{ t.totpHelp }}</p>
        @if (security.hasTotp) {
          <p class="muted">{{ t.codesLeft | fill: { count: security.recoveryCodesLeft } }}</p>
        }
        <div class="row">
          <button matButton="tonal" (click)="setUp()">
            {{ security.hasTotp ? t.setUpAgain : t.setUp }}
          </button>
          @if (security.hasTotp) {
            <button matButton (click)="turnOff()">{{ t.turnOff }}</button>
          }
        </div>
      </rm-card>
    }
  `,
})
export class TotpCard extends Screen {
  protected readonly t = t;
  protected readonly security = load(account.security, () => ({}));

  protected async setUp(): Promise<void> {
    const offer = await this.dialogs.open(ProofDialog<TotpOffer>, {
      heading: t.totp,
      run: ({ currentPassword }) => this.api.ask(account.offerTotp, { currentPassword }),
    });
    const recovery = offer && (await this.dialogs.open(TotpDialog, offer, 480));
    if (!recovery) return;
    await this.dialogs.open(SecretDialog, {
      heading: t.recoveryCodes,
      text: t.recoveryHelp,
      secret: recovery.codes.join('\n'),
    });
    await this.session.refresh();
  }

  protected async turnOff(): Promise<void> {
    await this.dialogs.open(ProofDialog<unknown>, {
      heading: t.turnOff,
      run: ({ currentPassword }) => this.api.call(account.disableTotp, { currentPassword }),
    });
    await this.session.refresh();
  }
}
