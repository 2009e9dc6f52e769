import type { Interval, Scope, TimeUnit } from '@remise/contracts/maintenance/rules';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('rule')
export class RuleEntity extends ClubRecord implements Interval {
  @Column('text') scope!: Scope;
  @Column('text') name!: string;
  @Column('text') instructions!: string;
  @Column('integer', { nullable: true }) every!: number | null;
  @Column('text') unit!: TimeUnit;
  @Column('integer', { nullable: true }) everyKm!: number | null;
  @Column('integer', { nullable: true }) everyHours!: number | null;
  @Column('boolean') fixed!: boolean;
  @Column('integer') leadDays!: number;
  @Column('integer') leadKm!: number;
  @Column('integer') leadHours!: number;
  @Column('integer') toleranceDays!: number;
  @Column('integer') toleranceKm!: number;
  @Column('integer') toleranceHours!: number;
  @Column('boolean') blocksWhenOverdue!: boolean;
  @Column('uuid', { nullable: true }) checklistTemplateId!: string | null;
  @Column('uuid', { array: true }) coveredRuleIds!: string[];
}
