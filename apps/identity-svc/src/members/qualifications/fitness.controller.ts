import { Controller } from '@nestjs/common';
import type { ById, InputOf } from '@remise/contracts';
import {
  directory,
  type Fitness,
  type FitnessOverTime,
} from '@remise/contracts/identity/directory';
import { qualifications } from '@remise/contracts/identity/qualifications';
import type { HeldFunction, QualificationGrid } from '@remise/contracts/identity/qualifications';
import { Context, Handles } from '@remise/service';
import { FitnessService } from './fitness.service';

@Controller()
export class FitnessController {
  constructor(private readonly assessments: FitnessService) {}

  @Handles(directory.fitness)
  fitness(ctx: Context, input: InputOf<typeof directory.fitness>): Promise<FitnessOverTime[]> {
    return this.assessments.overTime(ctx, input);
  }

  @Handles(qualifications.fitness)
  fitnessOn(ctx: Context, input: InputOf<typeof qualifications.fitness>): Promise<Fitness[]> {
    return this.assessments.fitnessOn(ctx, input);
  }

  @Handles(qualifications.grid)
  grid(ctx: Context, query: InputOf<typeof qualifications.grid>): Promise<QualificationGrid> {
    return this.assessments.grid(ctx, query);
  }

  @Handles(qualifications.functionsOf)
  functionsOf(ctx: Context, target: ById): Promise<HeldFunction[]> {
    return this.assessments.functionsOf(ctx, target);
  }

  @Handles(qualifications.myFunctions)
  myFunctions(ctx: Context): Promise<HeldFunction[]> {
    return this.assessments.myFunctions(ctx);
  }
}
