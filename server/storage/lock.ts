// One server for each data folder.
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import type { Logger } from 'pino';
import { lock } from 'proper-lockfile';
import { ServerError } from '../errors.js';

/** A lock that has not been touched for this long, in milliseconds, belongs to no running server. */
const STALE = 3000;

/** A server of this machine that was killed need not be waited for. */
async function isOwnerGone(ownerFile: string): Promise<boolean> {
  const [pid, host] = (await readFile(ownerFile, 'utf8').catch(() => '')).split(' ');
  try {
    return host === hostname() && !process.kill(Number(pid), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** Locks the folder, and gives the function that frees it. */
export async function lockFolder(folder: string, logger: Logger, onLost: () => void): Promise<() => Promise<void>> {
  const [lockfilePath, ownerFile] = [join(folder, 'server.lock'), join(folder, 'server.pid')];
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    // Of two servers that start at once, only the one that removes the owner's file may break the lock.
    const breaks =
      (await isOwnerGone(ownerFile)) &&
      (await rm(ownerFile).then(
        () => true,
        () => false,
      ));
    if (breaks) await rm(lockfilePath, { recursive: true, force: true });
    const release = await lock(folder, {
      lockfilePath,
      stale: STALE,
      update: STALE / 3,
      retries: { retries: 9, factor: 1, minTimeout: STALE / 6 },
      onCompromised: (error) => {
        logger.error({ err: error }, 'the lock on the data folder was lost, so conversations are no longer served');
        onLost();
      },
    });
    await writeFile(ownerFile, `${process.pid} ${hostname()}`);
    return () =>
      rm(ownerFile, { force: true })
        .then(() => release())
        .catch(() => undefined);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new ServerError(
      'server-error',
      code === 'ELOCKED'
        ? `another server is using the data folder ${folder}`
        : `cannot use the data folder ${folder}: ${message}`,
    );
  }
}
