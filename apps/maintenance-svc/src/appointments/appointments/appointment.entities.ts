import type { Text } from '@remise/contracts';
import type { Outcome, RepeatUnit } from '@remise/contracts/maintenance/appointments';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';
import { EntryRecord } from '../../fleet/corrections/entry.entity';

abstract class Pattern extends ClubRecord {
  @Column('text') title!: string;
  @Column('text') description!: string;
  @Column('text', { nullable: true }) time!: string | null;
  @Column('integer', { nullable: true }) every!: number | null;
  @Column('text') unit!: RepeatUnit;
  @Column('uuid', { nullable: true }) actionId!: string | null;
}

@Entity('appointment_template')
export class AppointmentTemplateEntity extends Pattern {}

@Entity('appointment')
export class AppointmentEntity extends Pattern {
  @Column('date') day!: string;
  @Column('date', { nullable: true }) until!: string | null;
  @Column('uuid', { nullable: true }) vehicleId!: string | null;
  @Column('uuid', { nullable: true }) workId!: string | null;
  @Column('date', { nullable: true }) nextOn!: string | null;
  /** The latest day that has been executed. */
  @Column('date', { nullable: true }) lastOn!: string | null;
  /** The account that saved it last, so that nobody can edit their way to its creator's rights. */
  @Column('uuid') authorId!: string;
  @Column('text') authorName!: string;
}

@Entity('appointment_execution')
export class ExecutionEntity extends EntryRecord {
  @Column('uuid') appointmentId!: string;
  @Column('text') title!: string;
  @Column('text') actionName!: string;
  @Column('date') dueOn!: string;
  @Column('integer') missed!: number;
  @Column('text') outcome!: Outcome;
  @Column('jsonb') result!: Text;
  @Column('text') link!: string;
  @Column('integer') attempts!: number;
  @Column('timestamptz') executedAt!: string;
  @Column('uuid') actorId!: string;
  @Column('text') actorName!: string;
}
