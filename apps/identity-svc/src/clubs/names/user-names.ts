import { type ListQuery, type Option, type Page } from '@remise/contracts';
import { sql, type Reader } from '@remise/service';
import { UserEntity } from '../../members/users/user.entity';

export const nameOf = ({
  firstName,
  lastName,
}: Pick<UserEntity, 'firstName' | 'lastName'>): string => `${firstName} ${lastName}`;

/** For a picker: it searches nothing but the names that it shows. */
export function listNames(reader: Reader, query: ListQuery): Promise<Page<Option>> {
  return reader.list(UserEntity, query, {
    search: ['firstName', 'lastName'],
    select: { name: sql<string>`t.first_name || ' ' || t.last_name` },
    sorts: { name: ['lastName', 'firstName'] },
  });
}
