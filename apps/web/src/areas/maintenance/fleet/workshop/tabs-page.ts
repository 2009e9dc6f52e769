import { ChangeDetectionStrategy, Component } from '@angular/core';
import { KIT } from '../../../../kit';

/** A page that is nothing but its tabs. */
@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<rm-page><rm-tabs /></rm-page>',
})
export class TabsPage {}
