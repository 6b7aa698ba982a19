import { NavigationMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import logo from '../logo.svg';

const SECTIONS = Object.entries({ '/': 'Playground', '/forms': 'Forms', '/token': 'Token' });

export function Masthead(): ReactNode {
  const [location] = useLocation();
  const section = /^\/(forms|token)/.exec(location)?.[0] ?? '/';
  return (
    <header className="masthead">
      <span className="brand">
        <img src={logo} alt="" width={28} height={28} />
        <span>Formwork</span>
      </span>
      <NavigationMenu.Root aria-label="Main">
        <NavigationMenu.List className="tabs">
          {SECTIONS.map(([href, name]) => (
            <NavigationMenu.Item key={href}>
              <NavigationMenu.Link asChild active={section === href}>
                <Link href={href}>{name}</Link>
              </NavigationMenu.Link>
            </NavigationMenu.Item>
          ))}
        </NavigationMenu.List>
      </NavigationMenu.Root>
    </header>
  );
}
