import { Controller } from '@nestjs/common';
import { Problem, type InputOf, type OutputOf } from '@remise/contracts';
import { FOUND_KINDS, search, type Found } from '@remise/contracts/archive/search';
import { Context, Handles } from '@remise/service';
import { Finders } from './finders';

const OF_EACH_KIND = 5;

@Controller()
export class EverythingController {
  constructor(private readonly finders: Finders) {}

  @Handles(search.everything)
  async everything(
    ctx: Context,
    { q }: InputOf<typeof search.everything>,
  ): Promise<OutputOf<typeof search.everything>> {
    const unanswered: Found['kind'][] = [];
    const ask = (kind: Found['kind']): Promise<Found[]> =>
      this.finders.find(ctx, kind, { q, limit: OF_EACH_KIND }).catch((error: unknown) => {
        if (!(error instanceof Problem) || error.status !== 503) throw error;
        unanswered.push(kind);
        return [];
      });
    return { items: (await Promise.all(FOUND_KINDS.map(ask))).flat(), unanswered };
  }
}
