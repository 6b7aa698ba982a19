import { RadioGroup } from 'radix-ui';
import type { ReactNode } from 'react';
import { isSkinName, type SkinName, SKINS } from './skins.ts';

export function SkinSwitch({ value, onChange }: { value: SkinName; onChange: (name: SkinName) => void }): ReactNode {
  return (
    <RadioGroup.Root
      className="segments"
      aria-label="Skin"
      value={value}
      onValueChange={(name) => isSkinName(name) && onChange(name)}
    >
      {Object.entries(SKINS).map(([name, { label }]) => (
        <RadioGroup.Item key={name} value={name}>
          {label}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
