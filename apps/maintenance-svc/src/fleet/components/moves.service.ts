import { Injectable } from '@nestjs/common';
import type { InputOf } from '@remise/contracts';
import { componentProblems } from '@remise/contracts/maintenance/component-problems';
import { components, type Component, type Dated } from '@remise/contracts/maintenance/components';
import { Context, type Target, type Transaction } from '@remise/service';
import { Workshop } from '../workshop/workshop';
import { ComponentEntity } from './component.entity';
import { readComponent } from './component.view';
import { Move, checkNotFitted, isFitted } from './move';

type Steps = (move: Move, component: ComponentEntity, tx: Transaction) => Promise<unknown>;

/** Fits, removes, swaps and stores components. */
@Injectable()
export class MovesService {
  constructor(private readonly workshop: Workshop) {}

  fit(ctx: Context, input: InputOf<typeof components.fit>): Promise<Component> {
    const field = input.parentId ? 'parentId' : 'vehicleId';
    return this.move(ctx, input, (move, component) => move.putOn(component, input, field));
  }

  remove(ctx: Context, input: InputOf<typeof components.remove>): Promise<Component> {
    return this.move(ctx, input, async (move, component) =>
      move.store(await move.takeOff(component), input.location),
    );
  }

  relocate(ctx: Context, input: InputOf<typeof components.store>): Promise<Component> {
    return this.move(ctx, input, async (move, component, tx) => {
      await checkNotFitted(tx, component, 'location');
      await move.store(component, input.location);
    });
  }

  swap(ctx: Context, input: InputOf<typeof components.swap>): Promise<Component> {
    return this.workshop.write(
      ctx,
      async (tx) => {
        const one = await tx.load(ComponentEntity, input);
        const other = await tx.reference(ComponentEntity, input.otherId, 'otherId');
        if (one.id === other.id) throw componentProblems.inItself({ name: one.name }).at('otherId');
        const move = await Move.of(tx, input, one, other);
        const removed = await move.takeOff(one);
        await move.putOn(isFitted(other) ? await move.takeOff(other) : other, one, 'otherId');
        if (isFitted(other)) await move.putOn(removed, other, 'otherId');
        else await move.store(removed, input.location || other.location);
        return one.id;
      },
      readComponent,
    );
  }

  private move(ctx: Context, input: Target & Dated, steps: Steps): Promise<Component> {
    return this.workshop.write(
      ctx,
      async (tx) => {
        const component = await tx.load(ComponentEntity, input);
        const move = await Move.of(tx, input, component);
        await steps(move, component, tx);
        return component.id;
      },
      readComponent,
    );
  }
}
