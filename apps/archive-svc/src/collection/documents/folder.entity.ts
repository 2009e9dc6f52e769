import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('folder')
export class FolderEntity extends ClubRecord {
  @Column('text') name!: string;
  @Column('uuid', { nullable: true }) parentId!: string | null;
}
