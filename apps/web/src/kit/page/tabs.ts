import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { MatTabsModule } from '@angular/material/tabs';
import { ActivatedRoute, RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import type { PageSpec } from '../core/area';
import { SayPipe } from '../core/pipes';
import { Session } from '../core/session';

/** The tabs of the page's declaration that the person may view, and the one that is open. */
@Component({
  selector: 'rm-tabs',
  imports: [MatTabsModule, RouterLink, RouterLinkActive, RouterOutlet, SayPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <nav mat-tab-nav-bar [mat-stretch-tabs]="false" [tabPanel]="panel">
      @for (tab of tabs(); track tab.path) {
        <a
          mat-tab-link
          [routerLink]="tab.path"
          routerLinkActive
          #link="routerLinkActive"
          [active]="link.isActive"
          >{{ tab.title | say }}</a
        >
      }
    </nav>
    <mat-tab-nav-panel #panel><router-outlet /></mat-tab-nav-panel>
  `,
  styles: `
    a.mat-mdc-tab-link {
      min-width: 0;
      padding: 0 14px;
    }
    /* On paper, the open tab's name is a heading. */
    @media print {
      a.mat-mdc-tab-link {
        height: 28px;
        padding: 0;
      }
      a.mat-mdc-tab-link[aria-selected='false'] {
        display: none;
      }
    }
  `,
})
export class Tabs {
  private readonly session = inject(Session);
  private readonly page = inject(ActivatedRoute).routeConfig?.data?.['page'] as PageSpec;
  protected readonly tabs = computed(() =>
    this.page.tabs?.filter((tab) => this.session.mayOpen(tab)),
  );
}
