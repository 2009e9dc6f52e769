import type { Channel } from '@remise/contracts/identity/notices';
import type { ActionKind } from '@remise/contracts/maintenance/actions';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('action')
export class ActionEntity extends ClubRecord {
  @Column('text') name!: string;
  @Column('text') kind!: ActionKind;
  @Column('text') subject!: string;
  @Column('text') text!: string;
  @Column('text', { nullable: true }) channel!: Channel | null;
  @Column('uuid', { array: true }) userIds!: string[];
  @Column('uuid', { array: true }) groupIds!: string[];
  @Column('integer', { array: true }) roles!: number[];
  @Column('boolean') blocking!: boolean;
  @Column('uuid', { nullable: true }) checklistTemplateId!: string | null;
  @Column('uuid', { nullable: true }) statusId!: string | null;
}
