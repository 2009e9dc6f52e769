import { addToDay } from '@remise/contracts';
import { drafts, messages } from '@remise/contracts/identity/messages';
import { reminders } from '@remise/contracts/identity/reminders';
import { myTime } from '@remise/contracts/identity/time';
import type { DemoClub } from '../demo-club';

async function seedDraft(club: DemoClub): Promise<void> {
  const admin = club.as(2);
  const { id } = await admin.call(drafts.create, {
    userIds: [club.user(3).id, club.user(13).id],
    subject: 'Einladung zur Generalversammlung',
    text: 'Liebe Mitglieder\n\nDie Traktanden findet ihr im Anhang. Anschliessend gibt es Suppe in der Remise.',
  });
  const agenda = new File(['1. Jahresbericht\n2. Rechnung\n3. Wahlen\n'], 'Traktanden.txt');
  await admin.upload(drafts.attach, { id }, agenda);
}

export async function seedMessages(club: DemoClub): Promise<void> {
  const admin = club.as(2);
  const everyone = ([2, 3, 4, 5, 12, 13] as const).map((role) => club.user(role).id);
  const hours = (
    days: number,
    minutes: number,
    activity: string,
    driving = false,
  ): Promise<unknown> =>
    admin.call(myTime.create, { day: addToDay(club.today, { days }), minutes, activity, driving });
  await Promise.all([
    seedDraft(club),
    hours(0, 150, 'Vorstandssitzung'),
    club.as(3).call(messages.send, {
      userIds: everyone,
      subject: 'Arbeitstag am Samstag',
      text: 'Wir treffen uns um 8 Uhr vor der Remise. Bitte Handschuhe mitbringen.',
      bySms: true,
    }),
    ...(club.slug === 'dampfbahn'
      ? [
          hours(-9, 420, 'Aushilfe bei der Nachbarbahn', true),
          admin.call(myTime.setMinimum, { minimumMinutes: 50 * 60 }),
          admin.call(reminders.check, {}),
        ]
      : []),
  ]);
}
