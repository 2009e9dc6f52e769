import { Controller } from '@nestjs/common';
import type { InputOf } from '@remise/contracts';
import { logbook, type LogEntry } from '@remise/contracts/maintenance/logbook';
import { Context, Handles } from '@remise/service';
import { TransactionsService } from './transactions.service';

@Controller()
export class TransactionsController {
  constructor(private readonly transactions: TransactionsService) {}

  @Handles(logbook.correctOfVehicle)
  correctOfVehicle(
    ctx: Context,
    input: InputOf<typeof logbook.correctOfVehicle>,
  ): Promise<LogEntry> {
    return this.transactions.correct(ctx, input);
  }

  @Handles(logbook.correctOfComponent)
  correctOfComponent(
    ctx: Context,
    input: InputOf<typeof logbook.correctOfComponent>,
  ): Promise<LogEntry> {
    return this.transactions.correct(ctx, input);
  }

  @Handles(logbook.voidOfVehicle)
  voidOfVehicle(ctx: Context, input: InputOf<typeof logbook.voidOfVehicle>): Promise<LogEntry> {
    return this.transactions.void(ctx, input);
  }

  @Handles(logbook.voidOfComponent)
  voidOfComponent(ctx: Context, input: InputOf<typeof logbook.voidOfComponent>): Promise<LogEntry> {
    return this.transactions.void(ctx, input);
  }
}
