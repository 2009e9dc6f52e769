import { Controller } from '@nestjs/common';
import {
  recordProblems,
  type ById,
  type InputOf,
  type ListQuery,
  type Page,
} from '@remise/contracts';
import { actionProblems } from '@remise/contracts/maintenance/action-problems';
import { actions, type Action } from '@remise/contracts/maintenance/actions';
import {
  Context,
  Directory,
  Handles,
  Store,
  sql,
  viewed,
  type Transaction,
  type View,
} from '@remise/service';
import { byName, fromIdentity, pickersOf } from '../../fleet/workshop/pickers';
import { AppointmentEntity } from '../appointments/appointment.entities';
import { ChecklistTemplateEntity } from '../../checklists/checklist.entities';
import { WorkStatusEntity } from '../../works/statuses/work-status.entity';
import { ActionEntity } from './action.entity';
import { checkComplete } from './actions.rules';

type Names = Pick<Action, 'checklistName' | 'statusName' | 'uses'>;

const ACTION_VIEW: View<Names> = {
  table: 'action',
  join: sql`
    LEFT JOIN checklist_template c ON c.id = t.checklist_template_id
    LEFT JOIN work_status s ON s.id = t.status_id`,
  select: {
    checklistName: sql`c.name`,
    statusName: sql`s.name`,
    uses: sql`(SELECT count(*) FROM appointment a WHERE a.action_id = t.id AND a.active AND a.next_on IS NOT NULL)`,
  },
};

@Controller()
export class ActionsController {
  constructor(
    private readonly store: Store,
    private readonly directory: Directory,
  ) {}

  @Handles(actions.list)
  async list(ctx: Context, query: ListQuery): Promise<Page<Action>> {
    const { items, total } = await this.store
      .read(ctx)
      .list(ActionEntity, query, { ...ACTION_VIEW, search: ['name', 'subject'] });
    return { items: await this.named(ctx, items), total };
  }

  @Handles(actions.create)
  async create(ctx: Context, input: InputOf<typeof actions.create>): Promise<Action> {
    const unknown = await this.unknownAddressee(ctx, input);
    return this.write(ctx, async (tx) =>
      this.checked(tx, await tx.insert(ActionEntity, input), unknown),
    );
  }

  @Handles(actions.update)
  async update(ctx: Context, input: InputOf<typeof actions.update>): Promise<Action> {
    const unknown = await this.unknownAddressee(ctx, input);
    return this.write(ctx, async (tx) => {
      const before = await tx.load(ActionEntity, input);
      return this.checked(tx, await tx.update(ActionEntity, input, input), unknown, before);
    });
  }

  @Handles(actions.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<Action> {
    return this.write(ctx, async (tx) => {
      const action = await tx.deactivate(ActionEntity, id);
      const user = await tx.findOne(
        AppointmentEntity,
        sql`t.action_id = ${id} AND t.active AND t.next_on IS NOT NULL`,
      );
      if (user) throw actionProblems.inUse({ title: user.title });
      return action;
    });
  }

  @Handles(actions.restore)
  restore(ctx: Context, { id }: ById): Promise<Action> {
    return this.write(ctx, (tx) => tx.restore(ActionEntity, id));
  }

  private async checked(
    tx: Transaction,
    action: ActionEntity,
    unknownField: string | undefined,
    before?: ActionEntity,
  ): Promise<ActionEntity> {
    checkComplete(action);
    const { checklistTemplateId, statusId } = action;
    if (checklistTemplateId && checklistTemplateId !== before?.checklistTemplateId)
      await tx.reference(ChecklistTemplateEntity, checklistTemplateId, 'checklistTemplateId');
    if (statusId && statusId !== before?.statusId)
      await tx.reference(WorkStatusEntity, statusId, 'statusId');
    if (unknownField) throw recordProblems.unknownReference().at(unknownField);
    return action;
  }

  /** The field of the first person or group that the club does not have. */
  private async unknownAddressee(
    ctx: Context,
    input: Partial<Pick<Action, 'userIds' | 'groupIds'>>,
  ): Promise<string | undefined> {
    for (const [field, register] of [
      ['userIds', 'people'],
      ['groupIds', 'groups'],
    ] as const) {
      const ids = input[field] ?? [];
      const known = await this.directory.byId(ctx, register, ids);
      const index = ids.findIndex((id) => !known.has(id));
      if (index >= 0) return `${field}.${index}`;
    }
    return undefined;
  }

  private async write(
    ctx: Context,
    step: (tx: Transaction) => Promise<ActionEntity>,
  ): Promise<Action> {
    const saved = await this.store.write(ctx, async (tx) =>
      viewed(tx, ACTION_VIEW, await step(tx)),
    );
    return (await this.named(ctx, [saved]))[0] as Action;
  }

  private async named(ctx: Context, list: (ActionEntity & Names)[]): Promise<Action[]> {
    const all = (field: 'userIds' | 'groupIds'): string[] =>
      list.flatMap((action) => action[field]);
    const [people, groups] = await Promise.all([
      this.directory.find(ctx, 'people', all('userIds')),
      this.directory.find(ctx, 'groups', all('groupIds')),
    ]);
    return list.map((action) => ({
      ...action,
      people: people.filter(({ id }) => action.userIds.includes(id)),
      groups: groups.filter(({ id }) => action.groupIds.includes(id)),
    }));
  }
}

export const ACTION_PICKERS = pickersOf('actions', byName(ActionEntity));

export const GROUP_PICKERS = pickersOf('groups', fromIdentity('groups'));
