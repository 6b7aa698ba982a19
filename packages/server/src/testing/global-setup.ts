import { hasPostgres, startPostgres } from '../../../../scripts/postgres.mjs';
import { hasS3 } from '../../../../scripts/s3.mjs';

export default async function setup(project) {
  const postgres = hasPostgres ? await startPostgres() : undefined;
  project.provide('postgres', postgres?.url);
  return () => {
    if (postgres) postgres.remove();
    else console.warn('PostgreSQL is not installed, so its half of the server tests was skipped.');
    if (!hasS3)
      console.warn('No S3 server is running, so its half of the file tests was skipped. Try scripts/with-s3 npm test');
  };
}
