import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { MatButton } from '@angular/material/button';
import type { Failure } from './submission';

@Component({
  selector: 'rm-failure-note',
  imports: [MatButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'note bad row', role: 'alert' },
  template: `
    <span>{{ failure().text }}</span>
    @if (failure().remedy; as remedy) {
      <button matButton="outlined" type="button" (click)="remedied.emit(remedy.run)">
        {{ remedy.label }}
      </button>
    }
    @if (failure().link; as link) {
      <a matButton="outlined" target="_blank" [href]="link.href">{{ link.label }}</a>
    }
  `,
})
export class FailureNote {
  readonly failure = input.required<Failure>();
  readonly remedied = output<() => Promise<unknown>>();
}
