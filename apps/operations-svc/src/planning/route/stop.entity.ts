import { ClubRecord, type Reader } from '@remise/service';
import { Column, Entity } from 'typeorm';
import { PlaceEntity } from '../../master-data/places/place.entity';

/** A stop, and the section that begins there. */
@Entity('stop')
export class StopEntity extends ClubRecord {
  @Column('uuid') runId!: string;
  @Column('integer') position!: number;
  @Column('uuid') placeId!: string;
  @Column('text', { nullable: true }) arrival!: string | null;
  @Column('text', { nullable: true }) departure!: string | null;
  @Column('integer', { nullable: true }) metres!: number | null;
  @Column('text') note!: string;
  @Column('integer', { nullable: true }) gradientPermille!: number | null;
  @Column('integer', { nullable: true }) requiredRatio!: number | null;
  @Column('integer', { nullable: true }) requiredHoldingKn!: number | null;
}

export type NamedStop = StopEntity & { name: string };

/** The stops of these runs, in their order and with their places' names. */
export async function stopsOf(reader: Reader, runId: readonly string[]): Promise<NamedStop[]> {
  const stops = await reader.find(StopEntity, { runId }, 'position');
  const places = await reader.find(PlaceEntity, { id: [...new Set(stops.map((s) => s.placeId))] });
  const names = new Map(places.map(({ id, name }) => [id, name]));
  return stops.map((stop) => ({ ...stop, name: names.get(stop.placeId) ?? '' }));
}
