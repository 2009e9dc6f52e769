import { Controller } from '@nestjs/common';
import { Matrix, RESOURCES, SHEET_ROLES } from '@remise/authz';
import { roles, type RoleMatrix } from '@remise/contracts/identity/roles';
import { Handles, type Feature } from '@remise/service';

@Controller()
export class RolesController {
  @Handles(roles.matrix)
  matrix(): RoleMatrix {
    const rows = RESOURCES.map((resource) => ({
      resource,
      marks: SHEET_ROLES.map((role) => Matrix.standard.mark(resource, role)),
    }));
    return { roles: [...SHEET_ROLES], rows };
  }
}

export const rolesFeature: Feature = { controllers: [RolesController] };
