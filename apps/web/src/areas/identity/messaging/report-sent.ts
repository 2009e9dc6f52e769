import type { Unreachable } from '@remise/contracts/identity/notices';
import { filled, type Feedback } from '../../../kit';
import { t } from './texts';

/** Says that something has gone out. If it misses anyone, that stays on the screen until it is closed. */
export function reportSent(
  feedback: Feedback,
  done: string,
  {
    unreachable,
    withoutAddress = [],
  }: { unreachable: readonly Unreachable[]; withoutAddress?: readonly string[] },
): void {
  const names = unreachable
    .map(({ name, phone }) => (phone ? `${name} (${phone})` : name))
    .join(', ');
  if (names) feedback.warn(`${filled(t.unreachable, { names })} ${done}`);
  else if (withoutAddress.length === 0) feedback.tell(done);
  else feedback.tell(`${done} ${filled(t.withoutAddress, { names: withoutAddress.join(', ') })}`);
}
