import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { auth } from '@remise/contracts/identity/auth';
import { Api } from '../kit/core/api';
import { LANGUAGE } from '../kit/core/preferences';
import { CheckField } from '../kit/fields/check-field';
import { formOf } from '../kit/form/form-of';
import { enterClub } from './enter-club';
import { ENTRY_KIT } from './imports';
import { suggestSlug } from './slug';
import { t } from './texts';

@Component({
  imports: [ENTRY_KIT, CheckField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <h1>{{ t.setUp }}</h1>
    <rm-form done="" [form]="form" [save]="setUp" [action]="t.setUp">
      <h2>{{ t.superadmin }}</h2>
      <rm-text
        class="wide"
        required
        autocomplete="name"
        [control]="form.controls.name"
        [label]="t.name"
      />
      <rm-text
        required
        type="email"
        autocomplete="username"
        [control]="form.controls.email"
        [label]="t.email"
      />
      <rm-password
        required
        isNew
        [control]="form.controls.password"
        [label]="t.password"
        [hint]="t.passwordHint"
      />
      <h2>{{ t.firstClub }}</h2>
      <rm-text required [control]="form.controls.clubName" [label]="t.clubName" />
      <rm-text required [control]="form.controls.clubSlug" [label]="t.slug" [hint]="t.slugHint" />
      <rm-check class="wide" [control]="form.controls.isMember" [label]="t.isMember" />
    </rm-form>
  `,
})
export class SetupPage {
  private readonly api = inject(Api);
  protected readonly t = t;
  protected readonly form = formOf({
    name: '',
    email: '',
    password: '',
    clubName: '',
    clubSlug: '',
    isMember: true,
  });

  protected readonly setUp = async (): Promise<void> => {
    await this.api.call(auth.setUp, {
      ...this.form.getRawValue(),
      token: location.hash.slice(1),
      language: LANGUAGE,
    });
    await enterClub(this.api);
  };

  constructor() {
    suggestSlug(this.form.controls.clubName, this.form.controls.clubSlug);
  }
}
