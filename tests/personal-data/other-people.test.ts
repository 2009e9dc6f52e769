// What anonymising must leave alone.
import { addresses } from '@remise/contracts/identity/addresses';
import { groups } from '@remise/contracts/identity/groups';
import { changes } from '@remise/contracts/identity/logs';
import { mails } from '@remise/contracts/identity/mail';
import { drafts } from '@remise/contracts/identity/messages';
import { users } from '@remise/contracts/identity/users';
import { TestClub, queryDatabase } from '@remise/testing';
import { targetOf } from '@remise/testing/workshop';
import { anonymise, invite } from './life';

let club: TestClub;
beforeEach(async () => (club = await TestClub.create()));

async function member(firstName: string, mailbox: string, more = {}) {
  const email = `${mailbox}@${club.slug}.example`;
  const person = { firstName, lastName: 'Paarig', email, roles: [2], ...more };
  const { id } = await club.superadmin.call(users.create, person);
  return { id, api: await invite(club.superadmin, id) };
}

test.each(['Anna', 'Beat'])(
  'of two users who had one account in turn, only %s is anonymised',
  async (leaver) => {
    const admin = await club.as(2);
    const ids: Record<string, string> = {};
    for (const name of ['Anna', 'Beat']) {
      const { id, api } = await member(name, 'familie');
      await api.call(groups.create, { name: `Gruppe von ${name} Paarig` });
      await api.call(drafts.create, { subject: name });
      ids[name] = id;
      if (name === 'Anna') await admin.call(users.deactivate, { id });
    }
    const standIn = await anonymise(admin, ids[leaver] ?? '');

    const names = ['Anna', 'Beat'].map((name) => (name === leaver ? standIn : `${name} Paarig`));
    const logged = await admin.call(changes.list, { entity: 'club_group', sort: 'at' });
    expect(logged.items.slice(-2)).toMatchObject(
      names.map((name) => ({ actorName: name, recordName: `Gruppe von ${name}` })),
    );
    expect(
      await queryDatabase('SELECT subject FROM identity.mail_draft WHERE club_id = $1', [club.id]),
    ).toEqual([{ subject: leaver === 'Anna' ? 'Beat' : 'Anna' }]);
  },
);

test('the others keep a file that was mailed to all, and a namesake his name in the log', async () => {
  const [father, son] = [await member('Hans', 'vater'), await member('Hans', 'sohn')];
  const { id } = await father.api.call(drafts.create, {
    userIds: [father.id, son.id],
    subject: 'Statuten',
  });
  const file = new File([`Statuten von ${club.slug}`], 'Statuten.txt');
  await father.api.call(
    drafts.send,
    targetOf(await father.api.upload(drafts.attach, { id }, file)),
  );
  await anonymise(son.api, father.id);

  expect((await son.api.call(mails.list, { q: 'Statuten' })).items).toMatchObject([
    { recipientName: 'Hans Paarig' },
  ]);
  expect(
    await queryDatabase(
      `SELECT attachments #>> '{0,name}' AS name FROM identity.mail WHERE club_id = $1 AND subject = 'Statuten'`,
      [club.id],
    ),
  ).toEqual([{ name: 'Statuten.txt' }]);
});

test('a supplier keeps the street that the member had in another town', async () => {
  const street = 'Bahnhofstrasse 1';
  const { id, api } = await member('Ida', 'ida', { street, town: 'Au' });
  await api.call(addresses.create, { name: 'Giesserei', street, town: 'Wil' });
  const admin = await club.as(2);
  await anonymise(admin, id);
  expect((await admin.call(addresses.list, { q: 'Giesserei' })).items).toMatchObject([{ street }]);
});
