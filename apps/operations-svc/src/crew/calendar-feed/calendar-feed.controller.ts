import { Controller } from '@nestjs/common';
import { toHttp, type Done, type Download, type InputOf } from '@remise/contracts';
import { myRuns } from '@remise/contracts/operations/my-runs';
import { rosterProblems } from '@remise/contracts/operations/roster';
import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import { FileStore } from '@remise/files';
import { Settings, digest, randomToken } from '@remise/runtime';
import { Context, Directory, Handles, Store, sql, type Transaction } from '@remise/service';
import ical, { ICalEventStatus } from 'ical-generator';
import { postOf } from '../duties/duty-news.rules';
import { DUTIES, dutiesWhere } from '../duties/duty-queries';
import { Staffing, type NamedDuty } from '../duties/staffing.service';
import { myUserId } from '../my-runs/me';
import { CalendarFeedEntity } from './calendar-feed.entity';

const REFRESH_SECONDS = 3600;
/** A calendar must hold at least one component (RFC 5545, 3.6). */
const UTC_ZONE = `BEGIN:VTIMEZONE TZID:UTC BEGIN:STANDARD DTSTART:19700101T000000
  TZOFFSETFROM:+0000 TZOFFSETTO:+0000 END:STANDARD END:VTIMEZONE`.replace(/\s+/g, '\r\n');

/** Times are in UTC, which every calendar reads alike. A duty's id is its UID through all edits. */
function calendarOf({ club }: Context, duties: readonly NamedDuty[]): string {
  const calendar = ical({
    name: `${club.name}: ${RUN_LABELS.roster[club.language]}`,
    prodId: { company: 'Remise', product: 'Roster' },
    ttl: REFRESH_SECONDS,
  });
  for (const duty of duties) {
    calendar.createEvent({
      id: duty.id,
      sequence: duty.version,
      start: new Date(duty.startsAt),
      end: new Date(duty.endsAt),
      summary: `${postOf(duty, club.language)}: ${duty.title}`,
      description: duty.note || null,
      location: duty.placeName || null,
      status: duty.status === 'draft' ? ICalEventStatus.TENTATIVE : ICalEventStatus.CONFIRMED,
    });
  }
  const text = calendar.toString();
  return duties.length > 0 ? text : text.replace(/END:VCALENDAR\s*$/, `${UTC_ZONE}\r\n$&`);
}

async function endMyFeed(tx: Transaction): Promise<void> {
  const userId = myUserId(tx.ctx);
  await tx.lock(`member/${userId}`);
  await tx.remove(CalendarFeedEntity, await tx.find(CalendarFeedEntity, { userId }));
}

@Controller()
export class CalendarFeedController {
  constructor(
    private readonly store: Store,
    private readonly staffing: Staffing,
    private readonly directory: Directory,
    private readonly files: FileStore,
    private readonly settings: Settings,
  ) {}

  @Handles(myRuns.renewFeed)
  renew(ctx: Context): Promise<{ url: string }> {
    return this.store.write(ctx, async (tx) => {
      const token = randomToken();
      await endMyFeed(tx);
      await tx.insert(CalendarFeedEntity, { userId: myUserId(ctx), digest: digest(token) });
      return { url: this.settings.publicUrl + toHttp(myRuns.feed, { token }, ctx.club.slug).url };
    });
  }

  @Handles(myRuns.endFeed)
  async end(ctx: Context): Promise<Done> {
    await this.store.write(ctx, endMyFeed);
    return {};
  }

  @Handles(myRuns.feed)
  async feed(ctx: Context, { token }: InputOf<typeof myRuns.feed>): Promise<Download> {
    const reader = this.store.read(ctx);
    const owner = await reader.findOne(CalendarFeedEntity, { digest: digest(token) });
    const [person] = (await this.directory.byId(ctx, 'people', [owner?.userId])).values();
    if (!person?.active) throw rosterProblems.noSuchFeed();
    const duties = await dutiesWhere(
      reader,
      DUTIES.takingPlace,
      sql`d.user_id = ${person.id} AND d.ends_at > now() - interval '1 year'`,
    );
    const text = calendarOf(ctx, await this.staffing.named(reader, duties));
    return this.files.offer('duties.ics', 'text/calendar; charset=utf-8', Buffer.from(text));
  }
}
