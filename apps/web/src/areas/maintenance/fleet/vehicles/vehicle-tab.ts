import { inject, input } from '@angular/core';
import { Directive } from '@angular/core';
import type { Access, Operation } from '@remise/contracts';
import { Screen } from '../../../../kit';
import { VehiclePage } from './vehicle-page';

@Directive()
export abstract class VehicleTab extends Screen {
  readonly id = input.required<string>();
  protected readonly vehicle = inject(VehiclePage).vehicle.value;

  /** An inactive vehicle can only be read. */
  protected may(wanted: Access | Operation): boolean {
    return this.vehicle()?.active === true && this.session.can(wanted);
  }
}
