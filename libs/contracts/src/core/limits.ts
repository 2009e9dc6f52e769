export const LIMITS = {
  bodyBytes: 512 * 1024,
  bodyDepth: 32,
  pageRows: 200,
  usualPageRows: 50,
  fileBytes: 500 * 1024 * 1024,
} as const;
