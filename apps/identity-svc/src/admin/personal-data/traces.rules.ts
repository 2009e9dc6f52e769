import type { FormerMember } from '@remise/contracts/identity/personal-data';
import { Traces } from '@remise/personal-data';
import type { AddressEntity } from '../../members/addresses/address.entity';
import type { UserEntity } from '../../members/users/user.entity';

/** Shorter text, such as an extension, is too likely to mean something else. */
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
    // Without its number, a street such as "Bahnhof" is a word that anyone uses.
    const house = /\d/.test(street) ? street : '';
    for (const contact of [email, house, ...numbers])
      if (contact.length >= SHORTEST_CONTACT) contacts.add(contact.toLowerCase());
  }
  return { names: [...names], contacts: [...contacts] };
}

/** Many towns have a Bahnhofstrasse 1. It stays where the address book has it for someone else. */
export function streetsOfOthers(
  addresses: readonly Pick<AddressEntity, 'name' | 'contact' | 'street'>[],
  names: readonly string[],
): Details[] {
  const traces = new Traces(names);
  return addresses
    .filter(({ name, contact }) => !traces.areIn(name) && !traces.areIn(contact))
    .map(({ street }) => ({ street }));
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
