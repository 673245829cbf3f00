// Where the package is, whether it runs from its sources, from dist/ or from the bundled command.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);

export const packagePath = (...parts: string[]): string => join(dirname(require.resolve('#package')), ...parts);
