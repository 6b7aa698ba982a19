import '@formwork/react/styles.css';
import Link from 'next/link';
import type { ReactNode } from 'react';

export const metadata = { title: 'Bookings', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <main style={{ maxWidth: '36rem', margin: '2rem auto', padding: '0 1rem' }}>
          <nav>
            <Link href="/">New booking</Link>
          </nav>
          {children}
        </main>
      </body>
    </html>
  );
}
