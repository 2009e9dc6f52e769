import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PageFrame } from './page';
import { Tabs } from './tabs';

/** A page that is nothing but its tabs. */
@Component({
  imports: [PageFrame, Tabs],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<rm-page><rm-tabs /></rm-page>',
})
export class TabbedPage {}
