import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { componentFiles } from '@remise/contracts/maintenance/components';
import { KIT } from '../../../../kit';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<rm-attachments class="card" [kind]="kind" [ownerId]="id()" />',
})
export class ComponentFilesTab {
  readonly id = input.required<string>();
  protected readonly kind = componentFiles;
}
