import { ChangeDetectionStrategy, Component, computed, input, output, signal } from '@angular/core';
import { MatAutocompleteModule } from '@angular/material/autocomplete';
import { MatInputModule } from '@angular/material/input';
import { LIMITS } from '@remise/contracts';
import { consist, type ConsistVehicle } from '@remise/contracts/operations/consist';
import type { VehicleOption } from '@remise/contracts/operations/consist';
import { KIT, load } from '../../../../kit';
import { FIELD_LOOK } from '../../../../kit/fields/field';
import { t } from './texts';

/** Offers the vehicles that are not in the train yet, each with what speaks against it that day. */
@Component({
  selector: 'rm-vehicle-chooser',
  imports: [KIT, MatAutocompleteModule, MatInputModule],
  providers: [FIELD_LOOK],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <mat-form-field>
      <mat-label>{{ t.addVehicle }}</mat-label>
      <input
        #box
        matInput
        [matAutocomplete]="panel"
        (focus)="q.set(box.value)"
        (input)="q.set(box.value)"
      />
      <mat-icon matIconSuffix>add</mat-icon>
      <mat-autocomplete
        #panel
        [autoActiveFirstOption]="!!q()"
        panelWidth="min(440px, 90vw)"
        [displayWith]="blank"
        (optionSelected)="choose($event.option.value); $event.option.deselect()"
      >
        @for (option of offered(); track option.id) {
          <mat-option [value]="option">
            {{ option.name }}
            @if (option.guest) {
              <span class="badge">{{ t.guest }}</span>
            }
            <p class="small">{{ option.obstacle }}</p>
          </mat-option>
        }
      </mat-autocomplete>
    </mat-form-field>
    <rm-loading [of]="options" />
  `,
  styles: 'mat-form-field { width: min(300px, 100%) } p { color: var(--rm-bad) }',
})
export class VehicleChooser {
  readonly runId = input.required<string>();
  readonly train = input.required<readonly ConsistVehicle[]>();
  readonly chosen = output<ConsistVehicle>();

  protected readonly t = t;
  protected readonly blank = (): string => '';
  /** Undefined until the field is first used. */
  protected readonly q = signal<string | undefined>(undefined);
  protected readonly options = load(consist.vehicleOptions, () =>
    this.q() === undefined ? undefined : { id: this.runId(), q: this.q(), limit: LIMITS.pageRows },
  );
  protected readonly offered = computed(() =>
    this.options
      .value()
      ?.items.filter(({ id }) => !this.train().some(({ vehicleId }) => vehicleId === id)),
  );

  protected choose({ id: vehicleId, name, kind, guest }: VehicleOption): void {
    const usual = { brakePosition: 'P', brakeCutOut: false, hauledDead: false, loadKg: 0 } as const;
    this.q.set('');
    this.chosen.emit({ vehicleId, name, kind, guest, ...usual });
  }
}
