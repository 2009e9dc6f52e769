import { ChangeDetectionStrategy, Component } from '@angular/core';
import { addToDay, formatDay, formatInstant } from '@remise/contracts';
import { apiTokens, type ApiToken, type IssuedToken } from '@remise/contracts/identity/api-tokens';
import { API_TOKEN_TABLES } from '@remise/contracts/identity/api-tokens.tables';
import {
  KIT,
  Screen,
  WORDS,
  fieldLabels,
  filled,
  formOf,
  listOf,
  texts,
  type Column,
} from '../../../../kit';
import { SecretDialog } from '../../secret-dialog';
import { roleChoices } from '../../members/users/role-choices';

const t = {
  ...fieldLabels(API_TOKEN_TABLES.api_token),
  ...WORDS,
  ...texts({
    help: {
      de: 'Mit einem Token greift ein anderes Programm auf die Daten des Vereins zu.',
      en: 'A token lets another program reach the club’s data.',
      fr: 'Un jeton permet à un autre programme d’accéder aux données de l’association.',
    },
    add: { de: 'Neues Token', en: 'New token', fr: 'Nouveau jeton' },
    empty: {
      de: 'Noch keine Tokens. Stellen Sie für jedes Programm ein eigenes aus.',
      en: 'No tokens yet. Issue one for each program.',
      fr: 'Aucun jeton. Émettez-en un par programme.',
    },
    purpose: { de: 'Wofür', en: 'What for', fr: 'Usage' },
    issuer: API_TOKEN_TABLES.api_token.fields.issuerName,
    expired: { de: 'Abgelaufen', en: 'Expired', fr: 'Échu' },
    never: { de: 'Nie', en: 'Never', fr: 'Jamais' },
    once: {
      de: 'Kopieren Sie das Token jetzt; es wird nie wieder gezeigt. Das Programm sendet es als «Authorization: Bearer …».',
      en: 'Copy the token now; it is never shown again. The program sends it as “Authorization: Bearer …”.',
      fr: 'Copiez le jeton maintenant ; il ne sera plus jamais affiché. Le programme l’envoie comme « Authorization: Bearer … ».',
    },
    revoke: { de: 'Widerrufen', en: 'Revoke', fr: 'Révoquer' },
    revoked: { de: 'Widerrufene', en: 'Revoked', fr: 'Révoqués' },
    revokeQuestion: {
      de: '«{name}» endgültig widerrufen?',
      en: 'Revoke “{name}” for good?',
      fr: 'Révoquer définitivement « {name} » ?',
    },
  }),
};

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.add" [form]="form" [save]="save">
      <rm-text required [control]="form.controls.name" [label]="t.purpose" />
      <rm-day required [control]="form.controls.expiresOn" [label]="t.expiresOn" />
      <rm-select
        class="wide"
        multiple
        required
        [control]="form.controls.roles"
        [label]="t.roles"
        [choices]="roles.all()"
      />
    </rm-form-dialog>
  `,
})
class TokenDialog extends Screen {
  protected readonly t = t;
  protected readonly roles = roleChoices();
  protected readonly form = formOf({
    name: '',
    expiresOn: addToDay(this.session.today, { years: 1 }),
    roles: [] as number[],
  });

  readonly save = (): Promise<IssuedToken> =>
    this.api.call(apiTokens.create, this.form.getRawValue());
}

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page [subheading]="t.help">
      <button actions matButton="filled" (click)="add()">
        <mat-icon>add</mat-icon>{{ t.add }}
      </button>
      <rm-list [source]="list" [columns]="columns" [empty]="t.empty">
        <rm-toggle [param]="list.inactive" [label]="t.revoked" />
        <ng-template rmCell="expiry" [of]="list" let-token>
          {{ token.expiresOn | day }}
          @if (token.expiresOn < session.today) {
            <span class="badge bad">{{ t.expired }}</span>
          }
        </ng-template>
        <ng-template rmCell="actions" [of]="list" let-token>
          @if (token.active) {
            <button matButton (click)="revoke(token)">{{ t.revoke }}</button>
          }
        </ng-template>
      </rm-list>
    </rm-page>
  `,
})
export class TokensPage extends Screen {
  private readonly roles = roleChoices();
  protected readonly t = t;
  protected readonly list = listOf(apiTokens.list);
  protected readonly columns: Column<ApiToken>[] = [
    { label: t.purpose, sort: 'name', value: ({ name }) => name },
    { label: t.roles, value: ({ roles }) => roles.map(this.roles.nameOf).join(', ') },
    { label: t.issuer, minor: true, value: ({ issuerName }) => issuerName },
    {
      label: t.expiresOn,
      sort: 'expiresOn',
      cell: 'expiry',
      value: ({ expiresOn }) => formatDay(expiresOn),
    },
    {
      label: t.usedAt,
      sort: 'usedAt',
      value: ({ usedAt }) => (usedAt ? formatInstant(usedAt, this.session.club.timeZone) : t.never),
    },
  ];

  protected async add(): Promise<void> {
    const issued = await this.dialogs.open(TokenDialog, undefined);
    if (issued)
      await this.dialogs.open(SecretDialog, {
        heading: issued.name,
        text: t.once,
        secret: issued.token,
      });
  }

  protected async revoke({ id, name }: ApiToken): Promise<void> {
    if (
      await this.dialogs.confirm({ heading: filled(t.revokeQuestion, { name }), action: t.revoke })
    )
      await this.feedback.run(this.api.call(apiTokens.revoke, { id }));
  }
}
