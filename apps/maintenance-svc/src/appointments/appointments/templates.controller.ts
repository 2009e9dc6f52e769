import { Controller } from '@nestjs/common';
import type { ById, InputOf, ListQuery, Page } from '@remise/contracts';
import {
  appointmentTemplates as templates,
  type AppointmentTemplate,
} from '@remise/contracts/maintenance/appointments';
import { Context, Handles, Store, viewed, type Transaction } from '@remise/service';
import { ActionEntity } from '../actions/action.entity';
import { AppointmentTemplateEntity } from './appointment.entities';
import { TEMPLATE_VIEW } from './appointment.view';

@Controller()
export class AppointmentTemplatesController {
  constructor(private readonly store: Store) {}

  @Handles(templates.list)
  list(ctx: Context, query: ListQuery): Promise<Page<AppointmentTemplate>> {
    return this.store.read(ctx).list(AppointmentTemplateEntity, query, {
      ...TEMPLATE_VIEW,
      search: ['title', 'description'],
    });
  }

  @Handles(templates.create)
  create(ctx: Context, input: InputOf<typeof templates.create>): Promise<AppointmentTemplate> {
    return this.write(ctx, (tx) => tx.insert(AppointmentTemplateEntity, input), input.actionId);
  }

  @Handles(templates.update)
  update(ctx: Context, input: InputOf<typeof templates.update>): Promise<AppointmentTemplate> {
    return this.write(ctx, async (tx) => {
      const { actionId } = await tx.load(AppointmentTemplateEntity, input);
      if (input.actionId && input.actionId !== actionId)
        await tx.reference(ActionEntity, input.actionId, 'actionId');
      return tx.update(AppointmentTemplateEntity, input, input);
    });
  }

  @Handles(templates.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<AppointmentTemplate> {
    return this.write(ctx, (tx) => tx.deactivate(AppointmentTemplateEntity, id));
  }

  @Handles(templates.restore)
  restore(ctx: Context, { id }: ById): Promise<AppointmentTemplate> {
    return this.write(ctx, (tx) => tx.restore(AppointmentTemplateEntity, id));
  }

  private write(
    ctx: Context,
    step: (tx: Transaction) => Promise<AppointmentTemplateEntity>,
    actionId?: string | null,
  ): Promise<AppointmentTemplate> {
    return this.store.write(ctx, async (tx) => {
      const template = await step(tx);
      if (actionId) await tx.reference(ActionEntity, actionId, 'actionId');
      return viewed(tx, TEMPLATE_VIEW, template);
    });
  }
}
