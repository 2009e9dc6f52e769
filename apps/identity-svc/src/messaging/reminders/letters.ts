import type { Permission } from '@remise/authz';
import type { Topic } from '@remise/contracts/identity/reminders';
import type { UserEntity } from '../../members/users/user.entity';
import { digest, type Occasion } from './reminders.rules';

/** Where a reminder about several things leads. */
const OVERVIEWS: Partial<Record<Topic, string>> = { certificates: '/users', readiness: '/runs' };

export interface Told {
  readonly topic: Topic;
  readonly key: string;
  readonly userId: string;
}

interface Letter {
  readonly topic: Topic;
  readonly text: string;
  readonly link: string;
  readonly people: UserEntity[];
}

/** One letter for each person and topic. People with the same news share one delivery. */
export function lettersFor(
  news: readonly Told[],
  occasions: readonly Occasion[],
  users: readonly UserEntity[],
  can: (userId: string, right: Permission) => boolean,
): Letter[] {
  const keysByReader = new Map<string, Set<string>>();
  for (const { topic, key, userId } of news)
    keysByReader.set(
      topic + userId,
      (keysByReader.get(topic + userId) ?? new Set<string>()).add(key),
    );

  const letters = new Map<string, Letter>();
  for (const topic of new Set(occasions.map((occasion) => occasion.topic))) {
    const ofTopic = occasions.filter((occasion) => occasion.topic === topic);
    for (const user of users) {
      const keys = keysByReader.get(topic + user.id);
      const theirs = keys ? ofTopic.filter(({ key }) => keys.has(key)) : [];
      if (!theirs[0]) continue;
      const text = digest(theirs, (right) => can(user.id, right));
      const link = (theirs.length > 1 && OVERVIEWS[topic]) || theirs[0].link;
      const key = [topic, link, text].join();
      const letter = letters.get(key) ?? { topic, text, link, people: [] };
      letter.people.push(user);
      letters.set(key, letter);
    }
  }
  return [...letters.values()];
}
