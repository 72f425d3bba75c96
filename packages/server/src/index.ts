export { ConfigError, defineConfig, type ServerConfig } from './config.js';
export { createServer, type CtrlKServer } from './server.js';
