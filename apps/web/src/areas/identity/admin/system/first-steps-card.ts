import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import type { Operation, Page } from '@remise/contracts';
import { archiveItems } from '@remise/contracts/archive/items';
import { certificates } from '@remise/contracts/identity/certificates';
import { users } from '@remise/contracts/identity/users';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { places } from '@remise/contracts/operations/places';
import { runs } from '@remise/contracts/operations/runs';
import { DISPLAY_KIT, Session, load, texts } from '../../../../kit/display';

const t = texts({
  heading: { de: 'Erste Schritte', en: 'First steps', fr: 'Premiers pas' },
  hint: {
    de: 'Personen, Fahrzeuge und Orte lassen sich unter «Daten» auch aus einer Tabelle importieren.',
    en: 'People, vehicles and places can also be imported from a spreadsheet, under “Data”.',
    fr: 'Les personnes, véhicules et lieux peuvent aussi être importés d’un tableau, sous « Données ».',
  },
  done: { de: 'Erledigt', en: 'Done', fr: 'Fait' },
  users: {
    de: 'Mitglieder erfassen und einladen',
    en: 'Add and invite members',
    fr: 'Saisir et inviter des membres',
  },
  crew: {
    de: 'Dem Personal Funktionen und Nachweise geben',
    en: 'Give the crew their functions and certificates',
    fr: 'Attribuer fonctions et attestations au personnel',
  },
  vehicles: {
    de: 'Fahrzeuge mit Gewicht und Bremsgewicht erfassen',
    en: 'Add vehicles with their weight and brake weight',
    fr: 'Saisir les véhicules avec leur poids et poids-frein',
  },
  places: {
    de: 'Bahnhöfe und Haltestellen erfassen',
    en: 'Add stations and stops',
    fr: 'Saisir les gares et les haltes',
  },
  runs: {
    de: 'Den ersten Anlass planen',
    en: 'Plan the first run',
    fr: 'Planifier la première course',
  },
  archive: {
    de: 'Ein Foto oder Dokument ablegen',
    en: 'File a photo or document',
    fr: 'Classer une photo ou un document',
  },
});

/** A step is done once its list has this many records. */
const STEPS: { name: string; link: string; list: Operation; needs: number }[] = [
  { name: t.users, link: '/users', list: users.list, needs: 2 },
  { name: t.crew, link: '/users', list: certificates.list, needs: 1 },
  { name: t.vehicles, link: '/vehicles', list: vehicles.list, needs: 1 },
  { name: t.places, link: '/places', list: places.list, needs: 2 },
  { name: t.runs, link: '/runs', list: runs.list, needs: 1 },
  { name: t.archive, link: '/archive/entry', list: archiveItems.list, needs: 1 },
];

/** Guides a new club's admin, and disappears when all is done. */
@Component({
  imports: [DISPLAY_KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (isNeeded()) {
      <rm-card [heading]="t.heading">
        @for (step of steps; track step.name) {
          <div class="row">
            <mat-icon [class.muted]="!step.isDone()">{{
              step.isDone() ? 'check_circle' : 'radio_button_unchecked'
            }}</mat-icon>
            <a class="link grow" [routerLink]="step.link">{{ step.name }}</a>
            @if (step.isDone()) {
              <span class="badge good">{{ t.done }}</span>
            }
          </div>
        }
        <p class="muted">{{ t.hint }}</p>
      </rm-card>
    }
  `,
  styles: ':host { display: contents }',
})
export class FirstStepsCard {
  protected readonly session = inject(Session);
  protected readonly t = t;
  protected readonly steps = STEPS.filter(({ list }) => this.session.can(list)).map((step) => {
    const { value } = load(step.list, () => ({ limit: 1 }));
    return {
      ...step,
      isDone: computed(() =>
        value() ? (value() as Page<unknown>).total >= step.needs : undefined,
      ),
    };
  });
  protected readonly isNeeded = computed(() => this.steps.some((step) => step.isDone() === false));
}
