import { Injectable } from '@nestjs/common';
import type { ById, InputOf } from '@remise/contracts';
import { componentProblems } from '@remise/contracts/maintenance/component-problems';
import { components, type Component } from '@remise/contracts/maintenance/components';
import { Context } from '@remise/service';
import { TemplateEntity } from '../component-templates/template.entity';
import { VehicleEntity } from '../vehicles/vehicle.entity';
import { Workshop } from '../workshop/workshop';
import { ComponentEntity } from './component.entity';
import { readComponent } from './component.view';
import { Move, checkNotFitted, isFitted } from './move';

/** Adds, changes and retires components. */
@Injectable()
export class ComponentsService {
  constructor(private readonly workshop: Workshop) {}

  create(ctx: Context, input: InputOf<typeof components.create>): Promise<Component> {
    const { vehicleId, parentId, ...values } = input;
    return this.workshop.write(
      ctx,
      async (tx) => {
        const template = input.templateId
          ? await tx.reference(TemplateEntity, input.templateId, 'templateId')
          : undefined;
        if (vehicleId) await tx.reference(VehicleEntity, vehicleId, 'vehicleId');
        const component = await tx.insert(ComponentEntity, {
          ...values,
          level: template?.level ?? input.level,
          safetyCritical: input.safetyCritical || template?.safetyCritical,
        });
        const move = await Move.of(tx, input);
        if (isFitted(input))
          await move.putOn(component, input, parentId ? 'parentId' : 'vehicleId');
        else await move.store(component, input.location);
        return component.id;
      },
      readComponent,
    );
  }

  update(ctx: Context, input: InputOf<typeof components.update>): Promise<Component> {
    return this.workshop.write(
      ctx,
      (tx) => tx.update(ComponentEntity, input, input),
      (tx, { id }) => readComponent(tx, id),
    );
  }

  deactivate(ctx: Context, { id }: ById): Promise<Component> {
    return this.workshop.write(
      ctx,
      async (tx) => {
        const component = await tx.deactivate(ComponentEntity, id);
        await checkNotFitted(tx, component);
        const part = await tx.findOne(ComponentEntity, { parentId: id });
        if (part) throw componentProblems.holdsParts({ name: component.name, part: part.name });
        return id;
      },
      readComponent,
    );
  }

  restore(ctx: Context, { id }: ById): Promise<Component> {
    return this.workshop.write(
      ctx,
      (tx) => tx.restore(ComponentEntity, id),
      (tx) => readComponent(tx, id),
    );
  }
}
