import type { Level } from '@remise/contracts/maintenance/templates';
import { SharedRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('template')
export class TemplateEntity extends SharedRecord {
  @Column('text') level!: Level;
  @Column('text') name!: string;
  @Column('text') description!: string;
  @Column('boolean') safetyCritical!: boolean;
}
