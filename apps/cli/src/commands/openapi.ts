import { openApiDocument } from '@remise/gateway';

export function printOpenApi(): void {
  console.log(JSON.stringify(openApiDocument(), null, 2));
}
