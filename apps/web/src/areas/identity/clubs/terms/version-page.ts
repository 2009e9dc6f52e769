import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { formatInstant } from '@remise/contracts';
import { terms, type Acceptance, type Terms } from '@remise/contracts/identity/terms';
import { KIT, Screen, listOf, load, versionOf, type Column } from '../../../../kit';
import { TermsDialog } from './terms-dialog';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-loading [of]="version" />
    @if (version.value(); as version) {
      <rm-page back="/terms" [heading]="version.title">
        <span badges class="badge">{{
          version.number ? t.version + ' ' + version.number : t.draft
        }}</span>
        @if (!version.number && session.can('terms:edit')) {
          <div actions class="row">
            <button matButton (click)="edit(version)"><mat-icon>edit</mat-icon>{{ t.edit }}</button>
            <button matButton="filled" (click)="publish(version)">{{ t.publish }}</button>
          </div>
        }
        <div class="cards">
          <p class="card prose">{{ version.text }}</p>
          @if (version.number) {
            <rm-list [source]="acceptances" [columns]="columns" [empty]="t.nobodyYet" />
          }
        </div>
      </rm-page>
    }
  `,
})
export class VersionPage extends Screen {
  readonly id = input.required<string>();
  protected readonly t = t;
  protected readonly version = load(terms.get, () => ({ id: this.id() }));
  protected readonly acceptances = listOf(terms.acceptances, () => ({ id: this.id() }));
  protected readonly columns: Column<Acceptance>[] = [
    { label: t.name, sort: 'name', value: ({ name }) => name },
    {
      label: t.accepted,
      sort: 'createdAt',
      value: ({ createdAt }) => formatInstant(createdAt, this.session.club.timeZone),
    },
  ];

  protected edit(draft: Terms): void {
    void this.dialogs.open(TermsDialog, draft, 820);
  }

  protected async publish(draft: Terms): Promise<void> {
    if (
      !(await this.dialogs.confirm({
        heading: draft.title,
        text: t.publishHelp,
        action: t.publish,
      }))
    )
      return;
    // The session first: whoever must now accept the terms can read nothing else.
    await this.feedback.run(
      this.api.ask(terms.publish, versionOf(draft)).then(() => this.session.refresh()),
    );
    if (!this.session.membership.hold) this.version.reload();
  }
}
