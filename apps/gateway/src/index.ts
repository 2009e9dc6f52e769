export { openApiDocument } from './openapi/document';
export { startGateway } from './start-gateway';
