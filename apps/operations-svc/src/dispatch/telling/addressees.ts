import { translate } from '@remise/contracts';
import type { Contact } from '@remise/contracts/identity/notices';
import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import type { Addressee } from '@remise/contracts/operations/telling';
import type { Context } from '@remise/service';
import type { StatedDuty } from '../../crew/duties/duty-news.rules';
import { changeLines, isReachable } from '../../planning/reservations/booking-news.rules';
import type { RunEntity } from '../../planning/runs/run.entity';
import type { Untold } from './untold.rules';

/** Those of one run who are to be told. */
export interface Audience extends Untold {
  readonly run: RunEntity;
  readonly duties: readonly StatedDuty[];
  /** Not known while identity-svc is down. */
  readonly contacts: ReadonlyMap<string, Contact> | undefined;
}

export const reachOf = (
  reachable: boolean,
  phone: string,
): Pick<Addressee, 'reachable' | 'phone'> => ({
  reachable,
  phone: reachable ? '' : phone,
});

/** Each is named only to someone who may view their tab. */
export function addresseesOf(ctx: Context, { crew, guests, contacts }: Audience): Addressee[] {
  const t = translate(RUN_LABELS, ctx.language);
  const members = crew.flatMap(({ userId, added, dropped }): Addressee[] => {
    const contact = contacts?.get(userId);
    const changes = [
      ...dropped.map((line) => `${t.dropped}: ${line}`),
      ...added.map(({ line }) => `${t.added}: ${line}`),
    ];
    return contact
      ? [
          {
            id: userId,
            name: contact.name,
            kind: 'crew',
            changes,
            ...reachOf(contact.getsNotices, contact.phone),
          },
        ]
      : [];
  });
  const booked = guests.map((news): Addressee => {
    const { id, name, phone } = news.reservation;
    return {
      id,
      name,
      kind: 'guest',
      changes: changeLines(news, ctx.language),
      ...reachOf(isReachable(news.reservation), phone),
    };
  });
  return [
    ...(ctx.can('runs.crew:view') ? members : []),
    ...(ctx.can('runs.reservations:view') ? booked : []),
  ];
}

/** Of several runs: each person once, with all that is new to them. */
export function addresseesOfAll(ctx: Context, audiences: readonly Audience[]): Addressee[] {
  const people = new Map<string, Addressee>();
  for (const one of audiences.flatMap((audience) => addresseesOf(ctx, audience)))
    people.set(one.id, {
      ...one,
      changes: [...(people.get(one.id)?.changes ?? []), ...one.changes],
    });
  return [...people.values()];
}
