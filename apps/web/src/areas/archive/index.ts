import type { Area } from '../../kit/core/area';

export const ARCHIVE_AREA: Area = { pages: [] };
