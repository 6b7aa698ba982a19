// The S3 server that scripts/with-s3 has started, for tests and benchmarks.
import { randomUUID } from 'node:crypto';
import { AwsClient } from 'aws4fetch';

const { FORMWORK_S3_ENDPOINT: endpoint = '', FORMWORK_S3_REGION: region } = process.env;
const { FORMWORK_S3_KEY: key, FORMWORK_S3_SECRET: secret } = process.env;

/** Someone's own bucket may be in the environment too, so only one on loopback counts. */
export const hasS3 = endpoint.startsWith('http://127.0.0.1:');

export const environmentOf = ({ files, s3 = {} }) => ({
  FORMWORK_FILES: files,
  ...Object.fromEntries(Object.entries(s3).map(([name, value]) => [`FORMWORK_S3_${name.toUpperCase()}`, value])),
});

/** Gives the server's `options` for a new bucket, and a way to list its keys. */
export async function newBucket(prefix) {
  const client = new AwsClient({ accessKeyId: key, secretAccessKey: secret, region, service: 's3' });
  const bucket = `test-${randomUUID()}`;
  const made = await client.fetch(`${endpoint}/${bucket}`, { method: 'PUT' });
  if (!made.ok) throw new Error(await made.text());
  return {
    options: { files: `s3://${bucket}/${prefix}`, s3: { endpoint, region, key, secret } },
    keys: async () => {
      const listing = await (await client.fetch(`${endpoint}/${bucket}`)).text();
      return Array.from(listing.matchAll(/<Key>(.*?)<\/Key>/g), ([, name]) => name);
    },
  };
}
