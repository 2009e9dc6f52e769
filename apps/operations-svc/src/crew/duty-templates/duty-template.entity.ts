import type { TemplateDuty } from '@remise/contracts/operations/duty-templates';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('duty_template')
export class DutyTemplateEntity extends ClubRecord {
  @Column('text') name!: string;
  @Column('jsonb') duties!: TemplateDuty[];
}
