import type { FormerMember } from '@remise/contracts/identity/personal-data';
import { Traces } from '@remise/personal-data';
import type { UserEntity } from '../../members/users/user.entity';

/** Shorter text, such as a street called "Dorf", is too likely to mean something else. */
const SHORTEST_CONTACT = 6;

export type Known = Pick<FormerMember, 'names' | 'contacts'>;
type Details = Partial<
  Pick<UserEntity, 'firstName' | 'lastName' | 'email' | 'street' | 'phone' | 'mobile'>
>;

/** Every name and contact that a person has had, from their record's changes in their order. */
export function knownFrom(changes: readonly Details[]): Known {
  const [names, contacts] = [new Set<string>(), new Set<string>()];
  let state: Details = {};
  for (const change of changes) {
    state = { ...state, ...change };
    const { firstName, lastName, email = '', street = '', phone = '', mobile = '' } = state;
    if (firstName && lastName)
      names.add(`${firstName} ${lastName}`).add(`${lastName} ${firstName}`);
    const numbers = [phone, mobile].flatMap((number) => [number, number.replace(/\s/g, '')]);
    for (const contact of [email, street, ...numbers])
      if (contact.length >= SHORTEST_CONTACT) contacts.add(contact.toLowerCase());
  }
  return { names: [...names], contacts: [...contacts] };
}

/** A couple shares an address, and a father and son their name. What others have must stay theirs. */
export function apartFrom(
  others: readonly Details[],
  { names, contacts }: Known,
): Known & Pick<FormerMember, 'sharedNames'> {
  const theirs = others.map((other) => knownFrom([other]));
  const otherNames = theirs.flatMap((other) => other.names).join('|');
  const otherContacts = new Set(theirs.flatMap((other) => other.contacts));
  return {
    names,
    sharedNames: names.filter((name) => new Traces([name]).areIn(otherNames)),
    contacts: contacts.filter((contact) => !otherContacts.has(contact)),
  };
}
