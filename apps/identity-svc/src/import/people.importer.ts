import { SUPERADMIN, defaultRoles, type Role } from '@remise/authz';
import { users } from '@remise/contracts/identity/users';
import {
  formRules,
  importerFeature,
  requireRemovable,
  required,
  type Importer,
} from '@remise/imports';
import type { Reader } from '@remise/service';
import { AccountEntity } from '../auth/account.entity';
import { afterNewRoles, knownRoles, requireGrantable, requireKnown } from '../users/user-guards';
import { UserEntity, nameOf } from '../users/user.entity';

const validated = formRules(users.create.input);

/** `rolesOf` for many users at once. */
async function rolesLookUp(reader: Reader): Promise<(user: UserEntity) => Role[]> {
  const superadmins = await reader.find(AccountEntity, { superadmin: true });
  return ({ accountId, roles }) =>
    superadmins.some(({ id }) => id === accountId) ? [SUPERADMIN, ...roles] : roles;
}

/** Accounts, passwords and invitations are no part of it. Couples share an address, so that is no key. */
const peopleImporter: Importer<UserEntity> = {
  kind: 'people',
  entity: UserEntity,
  lock: (tx) => tx.lock('users'),
  unique: ['memberNumber'],
  likeness: ({ firstName, lastName }) => [firstName, lastName],
  apart: ['bornOn'],
  nameOf,

  async rules(reader) {
    const { ctx } = reader;
    const [rolesOf, known] = [await rolesLookUp(reader), await knownRoles(reader)];
    const checkRoles = (roles: Role[]): Role[] => {
      requireGrantable(ctx, roles);
      requireKnown(known, roles);
      return roles;
    };
    return {
      records: await reader.find(UserEntity, { active: true }),
      read({ street, houseNumber, ...row }) {
        const user = validated({
          ...row,
          street: [street, houseNumber].filter(Boolean).join(' ') || undefined,
        });
        return { ...user, roles: user.roles && [...new Set(user.roles)].sort((a, b) => a - b) };
      },
      checkNew(user) {
        ctx.require(users.create.permission);
        return {
          ...user,
          firstName: required(user.firstName, 'firstName'),
          lastName: required(user.lastName, 'lastName'),
          roles: checkRoles(user.roles ?? defaultRoles(ctx.actor.roles)),
        };
      },
      checkChange(before, { roles, ...details }) {
        if (Object.keys(details).length > 0) ctx.require(users.updateDetails.permission);
        if (roles) ctx.require(users.setRoles.permission);
        requireGrantable(ctx, rolesOf(before));
        checkRoles(roles ?? []);
      },
      async update(tx, before, changes) {
        const user = await tx.update(UserEntity, before, changes);
        if (changes.roles) await afterNewRoles(tx, before, user);
      },
    };
  },

  checkRemoval(ctx, user) {
    requireGrantable(ctx, user.roles);
    requireRemovable(ctx, 'users:delete', user);
  },
};

export const importFeature = importerFeature('identity', [peopleImporter], {
  people: ['certificate.user_id', 'club_group.member_ids', 'id_document.user_id'],
});
