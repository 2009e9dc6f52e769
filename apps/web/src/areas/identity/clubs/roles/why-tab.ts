import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormControl } from '@angular/forms';
import { ACTIONS, RESOURCES, pageName, type Resource } from '@remise/authz';
import { ACTION_NAMES } from '@remise/contracts';
import { roles, type Explanation } from '@remise/contracts/identity/roles';
import { users } from '@remise/contracts/identity/users';
import { KIT, load, queryParam, say, texts } from '../../../../kit';
import { RolesPage } from './roles-page';
import { t } from './texts';

const REASONS: Record<Explanation['reason'], string> = texts({
  superadmin: {
    de: 'Der SuperAdmin darf alles.',
    en: 'The SuperAdmin may do everything.',
    fr: 'Le SuperAdmin peut tout faire.',
  },
  granted: { de: 'Erlaubt durch:', en: 'Granted by:', fr: 'Accordé par :' },
  'own-only': {
    de: 'Nur, was die Person selbst erstellt hat:',
    en: 'Only what the person created:',
    fr: 'Seulement ce que la personne a créé :',
  },
  scope: {
    de: 'Das ist der Administration oder dem Verband vorbehalten:',
    en: 'This is reserved for admins or the association:',
    fr: 'C’est réservé à l’administration ou à la fédération :',
  },
  'not-granted': {
    de: 'Keine ihrer Rollen erlaubt das:',
    en: 'None of their roles grants it:',
    fr: 'Aucun de ses rôles ne l’accorde :',
  },
  'page-closed': {
    de: 'Das Register ist erlaubt, aber die Person darf die Seite «{page}» nicht ansehen, auf der es liegt:',
    en: 'The tab is granted, but the person may not view the page “{page}” that it is on:',
    fr: 'L’onglet est accordé, mais la personne ne peut pas consulter la page « {page} » qui le contient :',
  },
  'manages-nobody': {
    de: 'Die Zelle erlaubt es, aber keine Rolle der Person darf Rollen vergeben. Darum kann sie niemanden verwalten:',
    en: 'The cell grants it, but none of their roles may grant a role, so they can manage nobody:',
    fr: 'La cellule l’accorde, mais aucun de ses rôles ne peut en attribuer ; elle ne peut donc gérer personne :',
  },
  inactive: {
    de: 'Die Person ist deaktiviert.',
    en: 'The person is inactive.',
    fr: 'La personne est désactivée.',
  },
});

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <div class="fields">
      <rm-picker
        [control]="person"
        [label]="t.person"
        [options]="people"
        [chosenName]="user.value() && user.value()?.firstName + ' ' + user.value()?.lastName"
      />
      <rm-select [control]="page" [label]="t.page" [choices]="pages" />
    </div>
    <rm-loading [of]="user" />
    @if (!userId() || !resource()) {
      <rm-empty icon="help_outline" [text]="t.whyHelp" />
    }
    @for (answer of answers; track answer.name) {
      @if (answer.loaded.value(); as why) {
        <div
          class="note"
          [class]="why.allowed ? 'good' : why.reason === 'own-only' ? 'warn' : 'bad'"
        >
          <mat-icon>{{
            why.allowed ? 'check' : why.reason === 'own-only' ? 'rule' : 'block'
          }}</mat-icon>
          <div class="grow">
            <h3>{{ answer.name }}</h3>
            {{ reasons[why.reason] | fill: { page: why.page ? (pageName(why.page) | say) : '' } }}
            @for (cell of why.reason === 'superadmin' ? [] : why.cells; track cell.role) {
              <a routerLink="/roles/matrix" [queryParams]="{ role: cell.role, q: cell.resource }">{{
                choices.nameOf(cell.role)
              }}</a>
              ({{ cell.mark || '–' }}{{ cell.overridden ? ', ' + t.overridden : '' }}){{
                $last ? '' : ', '
              }}
            }
            @if (why.onlyFor) {
              <p>{{ t.onlyFor | fill: { roles: why.onlyFor.join(', ') } }}</p>
            }
          </div>
        </div>
      }
    }
  `,
  styles: 'h3::first-letter { text-transform: uppercase }',
})
export class WhyTab {
  protected readonly t = t;
  protected readonly pageName = pageName;
  protected readonly reasons = REASONS;
  protected readonly people = roles.people;
  protected readonly choices = inject(RolesPage).choices;
  protected readonly pages = RESOURCES.map((id) => ({ id, name: say(pageName(id)) }));
  protected readonly userId = queryParam('user', '');
  protected readonly resource = queryParam<Resource | ''>('resource', '');
  protected readonly person = new FormControl<string | null>(this.userId());
  protected readonly page = new FormControl(this.resource());
  protected readonly user = load(users.get, () =>
    this.userId() ? { id: this.userId() } : undefined,
  );
  protected readonly answers = ACTIONS.map((action) => ({
    name: say(ACTION_NAMES[action]),
    loaded: load(roles.explain, () => {
      const [userId, resource] = [this.userId(), this.resource()];
      return userId && resource ? { userId, resource, action } : undefined;
    }),
  }));

  constructor() {
    this.person.valueChanges.subscribe((id) => this.userId.set(id));
    this.page.valueChanges.subscribe((resource) => this.resource.set(resource));
  }
}
