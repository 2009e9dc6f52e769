import { SMS_RIGHT } from '@remise/contracts/identity/messages';
import type { Permission } from '@remise/authz';
import { actionProblems } from '@remise/contracts/maintenance/action-problems';
import {
  PLACEHOLDERS,
  type ActionKind,
  type Placeholder,
} from '@remise/contracts/maintenance/actions';
import type { ActionEntity } from './action.entity';

const RIGHT_FOR: Readonly<Record<ActionKind, Permission>> = {
  notify: 'account.messages:create',
  openWork: 'works.open:create',
  startChecklist: 'checklists:edit',
  setStatus: 'works.status:edit',
};

/** The rights that someone needs to do the same by hand. An SMS costs money, and so needs more. */
export function rightsFor({ kind, channel }: ActionEntity): Permission[] {
  return kind === 'notify' && channel === 'sms' ? [RIGHT_FOR.notify, SMS_RIGHT] : [RIGHT_FOR[kind]];
}

const PLACE = /\{(\w+)\}/g;
const isPlaceholder = (name: string): name is Placeholder =>
  PLACEHOLDERS.some((known) => known === name);

/** In one pass, so that braces in an appointment's own text stay as they are. */
export function withValues(text: string, values: Record<Placeholder, string>): string {
  return text.replace(PLACE, (place, name: string) => (isPlaceholder(name) ? values[name] : place));
}

export function checkComplete(action: ActionEntity): void {
  const { kind, userIds, groupIds, roles } = action;
  if (kind === 'notify' && userIds.length + groupIds.length + roles.length === 0)
    throw actionProblems.noRecipient().at('userIds');
  if (kind === 'startChecklist' && !action.checklistTemplateId)
    throw actionProblems.incomplete().at('checklistTemplateId');
  if (kind === 'setStatus' && !action.statusId) throw actionProblems.incomplete().at('statusId');
  for (const field of ['subject', 'text'] as const) {
    const name = action[field].match(PLACE)?.find((place) => !isPlaceholder(place.slice(1, -1)));
    const known = PLACEHOLDERS.map((placeholder) => `{${placeholder}}`).join(', ');
    if (name) throw actionProblems.unknownPlaceholder({ name, known }).at(field);
  }
}
