import type { Area } from '../../kit/core/area';

export const IDENTITY_AREA: Area = { pages: [] };
