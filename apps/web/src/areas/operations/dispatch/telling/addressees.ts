import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Addressee } from '@remise/contracts/operations/telling';
import { KIT } from '../../../../kit';
import { t } from './texts';

export type Listed = Omit<Addressee, 'kind'> & Partial<Pick<Addressee, 'kind'>>;

/** People and what is new to each. Those who cannot be reached come first, with their numbers. */
@Component({
  selector: 'rm-addressees',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'wide stack tight' },
  template: `
    @for (group of groups(); track group.reachable) {
      <div class="stack tight" [class]="group.reachable ? '' : 'note warn'">
        @if (!group.reachable) {
          <p>{{ t.unreachable }}</p>
        }
        @for (person of group.people; track person.id) {
          <div class="row">
            <div class="grow person">
              <strong>{{ person.name }}</strong>
              @if (person.kind === 'guest') {
                · {{ t.guest }}
              }
              @for (number of numbersOf(person); track $index) {
                · <a class="link" [href]="'tel:' + number.replaceAll(' ', '')">{{ number }}</a>
              }
              @for (line of person.changes; track $index) {
                <p class="small" [class.muted]="group.reachable">{{ line }}</p>
              }
            </div>
            @if (person.changes.length > 0 && toldInPerson(); as record) {
              <button
                matButton="outlined"
                type="button"
                [attr.aria-label]="t.toldInPerson + ': ' + person.name"
                (click)="record(person.id)"
              >
                {{ t.toldInPerson }}
              </button>
            }
          </div>
        }
      </div>
    }
  `,
  styles:
    '.note { align-items: stretch } .person { flex-basis: 220px; overflow-wrap: anywhere } a { white-space: nowrap }',
})
export class Addressees {
  readonly people = input.required<readonly Listed[]>();
  /** Records that someone was told by phone. Leave it `undefined` where that is not on offer. */
  readonly toldInPerson = input<(id: string) => unknown>();

  protected readonly t = t;
  protected readonly groups = computed(() =>
    [false, true]
      .map((reachable) => ({
        reachable,
        people: this.people().filter((person) => person.reachable === reachable),
      }))
      .filter(({ people }) => people.length > 0),
  );

  protected numbersOf({ phone }: Listed): string[] {
    return phone.split(', ').filter(Boolean);
  }
}
