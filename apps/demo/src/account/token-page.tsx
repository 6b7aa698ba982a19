import { Form } from '@formwork/react';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { CopyBox } from '../page/copy-box.tsx';
import { Page } from '../page/page.tsx';
import { isDenial, WhenLoaded } from '../page/status.tsx';
import { queryClient, serverQuery } from '../session/queries.ts';
import { getSession, switchToken } from '../session/session.ts';

const PASTE = [
  {
    name: 'token',
    label: 'Token from another browser',
    hint: 'It replaces this browser’s token. Copy that one first if it owns any forms.',
    type: 'regex',
    regex: String.raw`\s*[0-9a-f]{64}\s*$`,
    widget: 'password',
    autocomplete: 'off',
    required: true,
  },
] as const;

export function TokenPage(): ReactNode {
  const session = useQuery(serverQuery(['session'], getSession));
  const [switches, setSwitches] = useState(0);

  async function adopt({ token }: { token: string }): Promise<unknown> {
    try {
      await switchToken(token.trim());
    } catch (error) {
      if (isDenial(error)) return { issues: [{ path: ['token'], message: 'This server does not know that token' }] };
      throw error;
    }
    setSwitches(switches + 1);
    return void queryClient.resetQueries();
  }

  return (
    <Page
      title="Your token"
      intro="There are no accounts. This browser’s token is what makes your forms yours, and anyone who has it can act as you."
    >
      <section className="card stack" aria-label="This browser">
        <WhenLoaded query={session}>
          {({ token, id }) =>
            token && id ? (
              <>
                <CopyBox key={token} label="Token: keep it secret" text={token} isSecret />
                <CopyBox key={id} label="Your id: others use it to grant you permissions" text={id} />
              </>
            ) : (
              <p>This server gives out no tokens. Ask whoever runs it for one.</p>
            )
          }
        </WhenLoaded>
      </section>
      <section className="card stack" aria-label="Use another token">
        {switches > 0 && (
          <output className="note" data-tone="good">
            This browser now uses that token.
          </output>
        )}
        <Form
          key={switches}
          definition={PASTE}
          messages={{ submit: 'Use this token', no_match: 'A token is 64 digits and letters from a to f' }}
          onSubmit={adopt}
        />
      </section>
    </Page>
  );
}
