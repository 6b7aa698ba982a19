import { hasPostgres, startPostgres } from '../../../../scripts/postgres.mjs';

export default async function setup(project) {
  const postgres = hasPostgres ? await startPostgres() : undefined;
  project.provide('postgres', postgres?.url);
  return () =>
    postgres
      ? postgres.remove()
      : console.warn('PostgreSQL is not installed, so its half of the server tests was skipped.');
}
