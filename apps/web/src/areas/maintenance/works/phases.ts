import { formatDay } from '@remise/contracts';
import { works, type Work } from '@remise/contracts/maintenance/works';

/** Each phase has operations of its own, since each has a right of its own. */
export const OF_PHASE = {
  open: { list: works.listOpen, get: works.getOpen, lifecycle: works },
  planned: {
    list: works.listPlanned,
    get: works.getPlanned,
    lifecycle: { deactivate: works.deactivatePlanned, restore: works.restorePlanned },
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
