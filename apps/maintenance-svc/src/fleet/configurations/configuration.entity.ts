import type { ConfigurationNode } from '@remise/contracts/maintenance/configurations';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('configuration')
export class ConfigurationEntity extends ClubRecord {
  @Column('text') name!: string;
  @Column('text') description!: string;
  @Column('jsonb') nodes!: ConfigurationNode[];
  @Column('integer') size!: number;
}
