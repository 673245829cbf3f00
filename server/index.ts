import '../src/grammar/meaning-fields.js';
export { createApp, type App, type AppOptions } from './app.js';
