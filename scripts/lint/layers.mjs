// Each service's layers, from the bottom up. A layer is a folder with one Nest module. It imports
// only the layers before it, and any entity.
export const LAYERS = {
  'identity-svc': ['clubs', 'members', 'messaging', 'sign-in', 'admin'],
  'operations-svc': ['master-data', 'planning', 'crew', 'dispatch', 'season'],
  'maintenance-svc': ['fleet', 'works', 'checklists', 'release', 'appointments', 'integration'],
  'archive-svc': ['files', 'collection', 'publishing', 'data'],
};

/** For `import-x/no-restricted-paths`. */
export const LAYER_ZONES = Object.entries(LAYERS).flatMap(([service, layers]) =>
  layers.flatMap((layer, index) =>
    layers.slice(index + 1).map((higher) => ({
      target: `apps/${service}/src/${layer}`,
      from: `apps/${service}/src/${higher}/**`,
      except: ['**/*.entity.ts', '**/*.entities.ts'],
      message: `"${layer}" lies below "${higher}", and may import only its entities.`,
    })),
  ),
);
