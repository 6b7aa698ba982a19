import type { S3Options } from '../config.ts';

/** Where the files of `s3://bucket/prefix` are. */
export function folderUrl(address: string, { endpoint, region, addressing }: S3Options & { region: string }): string {
  const [, bucket, prefix = ''] = /^s3:\/\/([\w.-]+)(?:\/(.*))?$/i.exec(address) ?? [];
  const steps = prefix.split('/').filter(Boolean);
  if (!bucket || steps.some((step) => /^\.\.?$/.test(step)))
    throw new Error('FORMWORK_FILES must be a folder, or an address like s3://bucket/prefix');
  if (endpoint && !(/^https?:\/\//.test(endpoint) && URL.canParse(endpoint)))
    throw new Error('FORMWORK_S3_ENDPOINT must be an address like https://s3.example.org');
  // Amazon's certificate does not cover a bucket with a dot in its name.
  const style = addressing ?? (endpoint || bucket.includes('.') ? 'path' : 'virtual');
  if (!['path', 'virtual'].includes(style)) throw new Error('FORMWORK_S3_ADDRESSING must be path or virtual');
  const service = endpoint?.replace(/\/+$/, '') ?? `https://s3.${region}.amazonaws.com`;
  const base = style === 'path' ? `${service}/${bucket}` : service.replace('://', `://${bucket}.`);
  if (!URL.canParse(base)) throw new Error('With virtual addressing, FORMWORK_S3_ENDPOINT must have a host name');
  return [base, ...steps.map(encodeURIComponent)].join('/');
}
