import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { MatDialogModule } from '@angular/material/dialog';
import { search } from '@remise/contracts/archive/search';
import { KIT, load, texts } from '../kit';

const t = texts({
  label: { de: 'Überall suchen', en: 'Search everywhere', fr: 'Rechercher partout' },
  help: {
    de: 'Findet Fahrzeuge, Anlässe, Arbeiten, Personen und Archiveinträge.',
    en: 'Finds vehicles, runs, works, people and archive items.',
    fr: 'Trouve des véhicules, des courses, des travaux, des personnes et des archives.',
  },
  nothing: { de: 'Nichts gefunden.', en: 'Nothing found.', fr: 'Aucun résultat.' },
  unanswered: {
    de: 'Zurzeit nicht durchsuchbar:',
    en: 'Cannot be searched at present:',
    fr: 'Recherche impossible pour l’instant :',
  },
  vehicle: { de: 'Fahrzeug', en: 'Vehicle', fr: 'Véhicule' },
  run: { de: 'Anlass', en: 'Run', fr: 'Course' },
  work: { de: 'Arbeit', en: 'Work', fr: 'Travail' },
  person: { de: 'Person', en: 'Person', fr: 'Personne' },
  archive: { de: 'Archiv', en: 'Archive', fr: 'Archives' },
});

const ICONS = {
  vehicle: 'train',
  run: 'event',
  work: 'build',
  person: 'person',
  archive: 'inventory_2',
};

@Component({
  imports: [KIT, MatDialogModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h2 mat-dialog-title>{{ t.label }}</h2>
    <mat-dialog-content>
      <div class="stack tight">
        <rm-search-box [label]="t.label" (searched)="q.set($event.trim())" />
        <rm-loading [of]="found" />
        @for (kind of found.value()?.unanswered; track kind) {
          <p class="note warn">{{ t.unanswered }} {{ t[kind] }}</p>
        }
        @for (item of found.value()?.items; track item.id) {
          <a [routerLink]="item.link" mat-dialog-close>
            <mat-icon class="muted">{{ icons[item.kind] }}</mat-icon>
            <span class="grow"
              >{{ item.name }} <span class="muted small">{{ item.detail }}</span></span
            >
            <span class="badge">{{ t[item.kind] }}</span>
          </a>
        } @empty {
          <p class="muted">{{ found.value() ? t.nothing : t.help }}</p>
        }
      </div>
    </mat-dialog-content>
  `,
  styles: `
    mat-dialog-content {
      height: 60vh;
    }
    rm-search-box {
      flex: none;
      max-width: none;
      margin: 2px 0 8px;
    }
    a {
      display: flex;
      align-items: center;
      gap: 12px;
      padding: 8px;
      border-radius: 8px;
      color: inherit;
      text-decoration: none;
    }
    a:hover {
      background: var(--mat-sys-surface-container);
    }
  `,
})
export class SearchDialog {
  protected readonly t = t;
  protected readonly icons = ICONS;
  protected readonly q = signal('');
  protected readonly found = load(search.everything, () =>
    this.q() ? { q: this.q() } : undefined,
  );
}
