// A bare Fastify route that makes the same insert as Formwork's, with no credentials, permissions or checks.
import { randomUUID } from 'node:crypto';
import Fastify from 'fastify';
import { openDatabase } from '../../packages/server/dist/storage/open.js';
import { insertRecords } from '../../packages/server/dist/storage/records.js';
import { transaction } from '../../packages/server/dist/storage/tables.js';

const database = await openDatabase(process.env.DATABASE_URL);
const app = Fastify();
app.post('/records', async ({ body }, reply) => {
  const record = { id: randomUUID(), data: JSON.stringify(body), search: Object.values(body).join('\n') };
  await transaction(database, (inside) => insertRecords(inside, 1, [record], 'anyone'));
  return reply.code(201).send({ id: record.id });
});
console.log(`Listening at ${await app.listen({ port: 0, host: '127.0.0.1' })}`);
