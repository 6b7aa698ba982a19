import { forwardRef, type ReactNode, version } from 'react';

/** React 18 keeps `ref` from a component unless it is forwarded. Later versions pass it as a prop. */
export function withRefProp<Component extends (props: never) => ReactNode>(render: Component): Component {
  if (!version.startsWith('18.')) return render;
  const forwarding = forwardRef((props, ref) => render({ ...props, ref } as never));
  return Object.assign(forwarding, { displayName: render.name }) as unknown as Component;
}
