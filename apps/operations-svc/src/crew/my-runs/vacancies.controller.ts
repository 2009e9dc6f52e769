import { Controller } from '@nestjs/common';
import type { ById, Done, Page } from '@remise/contracts';
import { myRuns, type Vacancy } from '@remise/contracts/operations/my-runs';
import { Context, Handles } from '@remise/service';
import { Vacancies } from './vacancies.service';

@Controller()
export class VacanciesController {
  constructor(private readonly vacancies: Vacancies) {}

  @Handles(myRuns.vacancies)
  list(ctx: Context): Promise<Page<Vacancy>> {
    return this.vacancies.list(ctx);
  }

  @Handles(myRuns.offer)
  offer(ctx: Context, input: ById): Promise<{ assigned: boolean }> {
    return this.vacancies.offer(ctx, input);
  }

  @Handles(myRuns.withdraw)
  withdraw(ctx: Context, input: ById): Promise<Done> {
    return this.vacancies.withdraw(ctx, input);
  }
}
