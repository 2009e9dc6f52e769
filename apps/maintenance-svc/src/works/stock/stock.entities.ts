import type { MovementKind, StockKind } from '@remise/contracts/maintenance/stock';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';
import { EntryRecord } from '../../fleet/corrections/entry.entity';

@Entity('stock_item')
export class StockItemEntity extends ClubRecord {
  @Column('text') kind!: StockKind;
  @Column('text') name!: string;
  @Column('text') number!: string;
  @Column('text') unit!: string;
  @Column('text') location!: string;
  @Column('uuid', { nullable: true }) supplierId!: string | null;
  @Column('integer', { nullable: true }) priceRappen!: number | null;
  @Column('integer') minimumMilli!: number;
  @Column('integer') stockMilli!: number;
  @Column('text') description!: string;
}

@Entity('stock_movement')
export class MovementEntity extends EntryRecord {
  @Column('uuid') itemId!: string;
  @Column('uuid', { nullable: true }) workId!: string | null;
  @Column('text') kind!: MovementKind;
  @Column('date') day!: string;
  /** Where it stands among the others, if not on its day. An item's first stock comes before all. */
  @Column('date', { nullable: true }) countsOn!: string | null;
  /** It was voided because its work was deactivated, and counts again if that is restored. */
  @Column('boolean') voidedWithWork!: boolean;
  /** A count states the stock, and any other movement the change. The other of the two is derived. */
  @Column('integer') changeMilli!: number;
  @Column('integer') stockMilli!: number;
  @Column('text') remark!: string;
  @Column('text') actorName!: string;
}
