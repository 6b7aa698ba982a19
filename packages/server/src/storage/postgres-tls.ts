const UNTRUSTED = /SELF_SIGNED|^UNABLE_TO_(?:GET_ISSUER|VERIFY)|^CERT_|^INVALID_(?:CA|PURPOSE)$/;
const UNCHECKED =
  'To encrypt without checking the certificate, as psql does for sslmode=require, set sslmode=no-verify';

function adviceFor({ code, message }: Error & { code?: string }): string | undefined {
  if (code === 'ERR_TLS_CERT_ALTNAME_INVALID')
    return `Use the host that the certificate names, or check only its issuer with uselibpqcompat=true&sslmode=verify-ca&sslrootcert=/path/to/ca.pem. ${UNCHECKED}`;
  if (UNTRUSTED.test(String(code)))
    return `To trust it, set sslmode=verify-full&sslrootcert=/path/to/ca.pem in the database’s address. ${UNCHECKED}`;
  if (message === 'The server does not support SSL connections')
    return 'To connect without encryption, set sslmode=disable in the database’s address';
  return undefined;
}

/** Unlike psql, the driver checks the certificate under `prefer` and `require` too. This says what to set instead. */
export function explainTlsFailure(error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  const advice = adviceFor(error);
  if (!advice) return error;
  const explained = new Error(`No secure connection to PostgreSQL: ${error.message}. ${advice}`, { cause: error });
  // PostgreSQL's own code for a connection that could not be made.
  return Object.assign(explained, { code: '08001' });
}
