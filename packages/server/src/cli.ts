const USAGE = `Usage:
  formwork serve [--port N] [--host H] [--database FILE|postgres://…] [--static FOLDER]
      Serves the API. It also reads PORT, HOST, DATABASE_URL and FORMWORK_*.
  formwork check DEFINITION [RECORD]
      Prints the clean record, or the problems. "-" is standard input.
  formwork backup FOLDER [--database FILE]
      Copies a SQLite database and its folder of files, while the server runs.
  formwork models [--database FILE|postgres://…]
      Lists every model, with its records and the room that its files take.
  formwork grant MODEL ID [--database FILE|postgres://…]
      Gives a credentials id every permission on a model.`;

const [command, ...args] = process.argv.slice(2);

try {
  if ([command, ...args].some((word) => word === '--help' || word === '-h')) console.log(USAGE);
  // Each loads only what it needs, so `check` starts quickly.
  else if (command === 'serve') await (await import('./commands/serve.ts')).serve(args);
  else if (command === 'check') await (await import('./commands/check.ts')).check(args);
  else if (command === 'backup') await (await import('./commands/backup/backup.ts')).backup(args);
  else if (command === 'models') await (await import('./commands/models.ts')).models(args);
  else if (command === 'grant') await (await import('./commands/grant.ts')).grant(args);
  else throw new Error(command ? `There is no command “${command}”.\n${USAGE}` : USAGE);
} catch (error) {
  const { message, code } = error as NodeJS.ErrnoException;
  console.error(message || code);
  process.exitCode = 1;
}

export {};
