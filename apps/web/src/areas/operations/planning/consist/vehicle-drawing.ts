import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { VehicleKind } from '@remise/contracts/maintenance/vehicles';

interface Shape {
  readonly body: string;
  readonly windows: string;
  /** The middle and the radius of each wheel. */
  readonly wheels: readonly (readonly [number, number])[];
}

const windows = (first: number, count: number, step = 16): string =>
  Array.from({ length: count }, (_, index) => `M${first + index * step} 22h10v11h-10z`).join('');
const wheels = (radius: number, ...middles: number[]): Shape['wheels'] =>
  middles.map((x) => [x, radius]);

const BOGIES = wheels(5, 22, 35, 85, 98);
const PANTOGRAPH = 'M52 15l-12-6 14-6h-8v-2h22v2h-10l-13 6 12 6z';

/** Side views on a grid of 120 by 58, heading left. */
const SHAPES: Readonly<Record<VehicleKind, Shape>> = {
  steam: {
    body: 'M12 46V28q0-6 6-6h2l-2-15h12l-2 15h14q0-9 7-9t7 9h20V12h-3V9h32v3h-3v16h9v18z',
    windows: 'M83 16h14v11h-14z',
    wheels: wheels(9, 34, 60, 86),
  },
  electric: {
    body: `M7 46V30h15V19l4-4h68l4 4v11h15v16z${PANTOGRAPH}`,
    windows: windows(28, 4, 18),
    wheels: wheels(7, 24, 48, 72, 96),
  },
  diesel: {
    body: 'M8 46V28l4-3h14v-6h4v6h40V14l4-3h26l4 3v14h8v18z',
    windows: 'M76 16h9v10h-9zM89 16h9v10h-9z',
    wheels: wheels(7, 32, 88),
  },
  railcar: {
    body: `M6 46V28l7-13h94l7 13v18z${PANTOGRAPH}`,
    windows: windows(15, 6),
    wheels: BOGIES,
  },
  coach: {
    body: 'M6 46V36h3V18H5q4-5 16-5h78q12 0 16 5h-4v18h3v10z',
    windows: windows(15, 6),
    wheels: BOGIES,
  },
  wagon: {
    body: 'M14 46V18q46-9 92 0v28z',
    windows: 'M48 21h1v22h-1zM71 21h1v22h-1z',
    wheels: wheels(6, 32, 88),
  },
  other: { body: 'M8 46v-8h30V26h44v12h30v8z', windows: '', wheels: wheels(6, 28, 92) },
};

@Component({
  selector: 'rm-vehicle-drawing',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <svg viewBox="0 0 120 58" aria-hidden="true">
      <path class="gear" d="M0 42h120v3H0zM0 56h120v2H0z" />
      <path class="body" [class]="kind()" [attr.d]="shape().body" />
      <path class="windows" [attr.d]="shape().windows" />
      @for (wheel of shape().wheels; track $index) {
        <circle class="gear" [attr.cx]="wheel[0]" [attr.cy]="56 - wheel[1]" [attr.r]="wheel[1]" />
      }
    </svg>
  `,
  styles: `
    svg {
      display: block;
    }
    .gear {
      fill: var(--mat-sys-outline);
    }
    circle {
      stroke: var(--mat-sys-surface);
    }
    .body {
      fill: var(--mat-sys-primary);
    }
    .steam,
    .electric,
    .diesel {
      fill: var(--mat-sys-on-surface);
    }
    .wagon,
    .other {
      fill: var(--rm-warn);
    }
    .windows {
      fill: var(--mat-sys-surface);
    }
  `,
})
export class VehicleDrawing {
  readonly kind = input.required<VehicleKind>();
  protected readonly shape = computed(() => SHAPES[this.kind()]);
}
