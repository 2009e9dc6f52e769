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

async function seedWorkday(club: DemoClub): Promise<void> {
  const chief = club.as(3);
  const { id } = await chief.call(drafts.create, {});
  await chief.upload(
    drafts.attach,
    { id },
    new File(['Rauchkammer leeren\nWagen waschen\n'], 'Arbeiten.txt'),
  );
  await chief.call(messages.send, {
    userIds: ([2, 3, 4, 5, 12, 13] as const).map((role) => club.user(role).id),
    subject: 'Arbeitstag am Samstag',
    text: 'Wir treffen uns um 8 Uhr vor der Remise. Bitte Handschuhe mitbringen.',
    bySms: true,
    filesOf: id,
  });
}

export async function seedMessages(club: DemoClub): Promise<void> {
  const admin = club.as(2);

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
    seedWorkday(club),
    ...(club.slug === 'dampfbahn'
      ? [
          hours(-9, 420, 'Aushilfe bei der Nachbarbahn', true),
          admin.call(myTime.setMinimum, { minimumMinutes: 50 * 60 }),
          admin.call(reminders.check, {}),
        ]
      : []),
  ]);
}
