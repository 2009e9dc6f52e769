import { Controller } from '@nestjs/common';
import type { ById, InputOf, ListQuery, OutputOf, Page } from '@remise/contracts';
import { directory } from '@remise/contracts/identity/directory';
import { functions, type ClubFunction } from '@remise/contracts/identity/functions';
import { Context, Handles, Store } from '@remise/service';
import { QualificationEntity } from '../qualifications/qualification.entity';
import { keepingInactive } from '../references';
import { FunctionEntity } from './function.entity';

@Controller()
export class FunctionsController {
  constructor(private readonly store: Store) {}

  @Handles(functions.list)
  list(ctx: Context, query: ListQuery): Promise<Page<ClubFunction>> {
    return this.store.read(ctx).list(FunctionEntity, query, { search: ['name', 'abbreviation'] });
  }

  @Handles(functions.get)
  get(ctx: Context, { id }: ById): Promise<ClubFunction> {
    return this.store.read(ctx).get(FunctionEntity, id);
  }

  @Handles(functions.create)
  create(ctx: Context, input: InputOf<typeof functions.create>): Promise<ClubFunction> {
    return this.store.write(ctx, (tx) => tx.insert(FunctionEntity, input));
  }

  @Handles(functions.update)
  update(ctx: Context, input: InputOf<typeof functions.update>): Promise<ClubFunction> {
    return this.store.write(ctx, (tx) => tx.update(FunctionEntity, input, input));
  }

  @Handles(functions.setQualifications)
  setQualifications(
    ctx: Context,
    input: InputOf<typeof functions.setQualifications>,
  ): Promise<ClubFunction> {
    return this.store.write(ctx, async (tx) => {
      const before = await tx.load(FunctionEntity, input);
      const qualificationIds = await keepingInactive(
        tx,
        QualificationEntity,
        'qualificationIds',
        input.qualificationIds,
        before.qualificationIds,
      );
      return tx.update(FunctionEntity, input, { qualificationIds });
    });
  }

  @Handles(functions.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<ClubFunction> {
    return this.store.write(ctx, (tx) => tx.deactivate(FunctionEntity, id));
  }

  @Handles(functions.restore)
  restore(ctx: Context, { id }: ById): Promise<ClubFunction> {
    return this.store.write(ctx, (tx) => tx.restore(FunctionEntity, id));
  }

  @Handles(directory.functions)
  async lookUp(
    ctx: Context,
    input: InputOf<typeof directory.functions>,
  ): Promise<OutputOf<typeof directory.functions>> {
    const reader = this.store.read(ctx);
    const [found, qualifications] = await Promise.all([
      reader.lookUp(FunctionEntity, input, 'name'),
      reader.find(QualificationEntity, { active: true }),
    ]);
    return found.map((job) => ({
      ...job,
      qualificationNames: qualifications
        .filter(({ id }) => job.qualificationIds.includes(id))
        .map(({ name }) => name),
    }));
  }
}
