import type { MovementKind } from '@remise/contracts/maintenance/stock';

/** The `countsOn` of the stock with which an item is entered: it was there before any movement. */
export const BEFORE_ALL = '0001-01-01';

export interface Booking {
  readonly kind: MovementKind;
  readonly day: string;
  readonly countsOn: string | null;
  readonly changeMilli: number;
  readonly stockMilli: number;
}

/** The fields in which a movement states its quantity. For a count, that is the stock that was found. */
export function stated(
  kind: MovementKind,
  quantityMilli: number,
): Pick<Booking, 'changeMilli' | 'stockMilli'> {
  if (kind === 'count') return { changeMilli: 0, stockMilli: quantityMilli };
  return { changeMilli: kind === 'receipt' ? quantityMilli : -quantityMilli, stockMilli: 0 };
}

/** The movements by their days, each with its change and the stock after it. Within a day they keep their order. */
export function balances<B extends Booking>(bookings: readonly B[]): B[] {
  const dayOf = ({ countsOn, day }: Booking): string => countsOn ?? day;
  let stock = 0;
  return bookings
    .toSorted((a, b) => dayOf(a).localeCompare(dayOf(b)))
    .map((booking) => {
      const before = stock;
      stock = booking.kind === 'count' ? booking.stockMilli : stock + booking.changeMilli;
      return { ...booking, changeMilli: stock - before, stockMilli: stock };
    });
}

/** The movement after which most is missing, if the stock ever falls below zero. */
export function deepestShortage<B extends Booking>(balanced: readonly B[]): B | undefined {
  return balanced
    .filter(({ stockMilli }) => stockMilli < 0)
    .toSorted((a, b) => a.stockMilli - b.stockMilli)[0];
}
