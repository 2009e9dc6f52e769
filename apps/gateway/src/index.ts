export { openApiDocument } from './openapi/document';
export { printSetupLink, setupToken } from './setup-link';
export { serveGateway, startGateway } from './start-gateway';
