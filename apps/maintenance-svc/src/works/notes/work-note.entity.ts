import { Column, Entity } from 'typeorm';
import { EntryRecord } from '../../fleet/corrections/entry.entity';

@Entity('work_note')
export class WorkNoteEntity extends EntryRecord {
  @Column('uuid') workId!: string;
  @Column('text') text!: string;
  @Column('text') authorName!: string;
}
