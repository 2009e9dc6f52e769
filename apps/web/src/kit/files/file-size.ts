import { amount } from '../core/pipes';

export function fileSize(bytes: number): string {
  if (bytes >= 2 ** 30) return amount(bytes / 2 ** 30, 'GB', 0, 1);
  return bytes >= 2 ** 20
    ? amount(bytes / 2 ** 20, 'MB', 0, 1)
    : amount(Math.ceil(bytes / 1024), 'KB');
}
