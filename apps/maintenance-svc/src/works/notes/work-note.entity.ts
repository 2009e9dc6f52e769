import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('work_note')
export class WorkNoteEntity extends ClubRecord {
  @Column('uuid') workId!: string;
  @Column('text') text!: string;
  @Column('text') authorName!: string;
}
