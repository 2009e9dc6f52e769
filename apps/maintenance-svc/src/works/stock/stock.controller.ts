import { Controller, type Type } from '@nestjs/common';
import { type ById, type InputOf, type Page } from '@remise/contracts';
import {
  STOCK_KINDS,
  stock,
  type Movement,
  type StockItem,
  type StockKind,
} from '@remise/contracts/maintenance/stock';
import { Context, Handles } from '@remise/service';
import { StockService } from './stock.service';

function stockController(kind: StockKind): Type {
  const operations = stock[kind];

  @Controller()
  class StockController {
    constructor(private readonly stock: StockService) {}

    @Handles(operations.list)
    list(ctx: Context, query: InputOf<typeof operations.list>): Promise<Page<StockItem>> {
      return this.stock.list(ctx, kind, query);
    }

    @Handles(operations.get)
    get(ctx: Context, input: ById): Promise<StockItem> {
      return this.stock.get(ctx, kind, input);
    }

    @Handles(operations.create)
    create(ctx: Context, input: InputOf<typeof operations.create>): Promise<StockItem> {
      return this.stock.create(ctx, kind, input);
    }

    @Handles(operations.update)
    update(ctx: Context, input: InputOf<typeof operations.update>): Promise<StockItem> {
      return this.stock.update(ctx, kind, input);
    }

    @Handles(operations.movements)
    movements(ctx: Context, query: InputOf<typeof operations.movements>): Promise<Page<Movement>> {
      return this.stock.movements(ctx, kind, query);
    }

    @Handles(operations.move)
    move(ctx: Context, input: InputOf<typeof operations.move>): Promise<StockItem> {
      return this.stock.move(ctx, kind, input);
    }

    @Handles(operations.correctMovement)
    correctMovement(
      ctx: Context,
      input: InputOf<typeof operations.correctMovement>,
    ): Promise<StockItem> {
      return this.stock.correctMovement(ctx, kind, input);
    }

    @Handles(operations.voidMovement)
    voidMovement(ctx: Context, input: InputOf<typeof operations.voidMovement>): Promise<StockItem> {
      return this.stock.voidMovement(ctx, kind, input);
    }

    @Handles(operations.deactivate)
    deactivate(ctx: Context, input: ById): Promise<StockItem> {
      return this.stock.deactivate(ctx, kind, input);
    }

    @Handles(operations.restore)
    restore(ctx: Context, input: ById): Promise<StockItem> {
      return this.stock.restore(ctx, kind, input);
    }
  }
  return StockController;
}

export const STOCK_CONTROLLERS = STOCK_KINDS.map(stockController);
