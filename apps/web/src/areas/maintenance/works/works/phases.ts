import { formatDay } from '@remise/contracts';
import { works, type Work } from '@remise/contracts/maintenance/works';
import { filled } from '../../../../kit/display';
import type { Question } from '../../../../kit/feedback/confirm-dialog';
import { t } from './texts';

const warning = ({ blocking, vehicleName }: Work): Question | undefined =>
  blocking
    ? {
        heading: t.liftBlock,
        text: filled(t.liftBlockText, { vehicle: vehicleName ?? '' }),
        action: t.deactivate,
      }
    : undefined;

/** Each phase has operations of its own, since each has a right of its own. */
export const OF_PHASE = {
  open: { list: works.listOpen, get: works.getOpen, lifecycle: { ...works, warning } },
  planned: {
    list: works.listPlanned,
    get: works.getPlanned,
    lifecycle: { deactivate: works.deactivatePlanned, restore: works.restorePlanned, warning },
  },
  closed: { list: works.listClosed, get: works.getClosed, lifecycle: undefined },
};

export const linkTo = ({ phase, id }: Pick<Work, 'phase' | 'id'>): string =>
  `/works/${phase}/${id}`;

export function periodOf(from: string | null, to: string | null): string {
  const days = [...new Set([from, to])].flatMap((day) => (day ? formatDay(day) : []));
  return days.join(' – ');
}

export const assigneesOf = ({ assignees }: Work): string =>
  assignees.map(({ name }) => name).join(', ');
