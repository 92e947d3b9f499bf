import * as Radix from '@radix-ui/react-dropdown-menu';
import { Check } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

export function Menu({ trigger, children }: { trigger: ReactElement; children: ReactNode }) {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal container={document.querySelector('main')}>
        <Radix.Content
          className="floating menu"
          align="end"
          sideOffset={6}
          collisionPadding={8}
          tabIndex={0}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

export function MenuItem({
  children,
  hint,
  onSelect,
}: {
  children: ReactNode;
  hint?: string;
  onSelect: () => void;
}) {
  return (
    <Radix.Item className="menu-item" onSelect={onSelect}>
      {children}
      {hint && <small>{hint}</small>}
    </Radix.Item>
  );
}

export function MenuGroup({ label, children }: { label: string; children: ReactNode }) {
  return (
    <Radix.Group className="menu-group" aria-label={label}>
      <Radix.Label className="eyebrow">{label}</Radix.Label>
      {children}
    </Radix.Group>
  );
}

interface ChoiceProps<T> {
  label: string;
  value: T;
  options: [value: T, label: ReactNode][];
  onChange: (value: T) => void;
}

export function MenuChoice<T extends string | number>({ label, value, options, onChange }: ChoiceProps<T>) {
  return (
    <Radix.RadioGroup className="menu-group" aria-label={label} value={String(value)}>
      <Radix.Label className="eyebrow">{label}</Radix.Label>
      {options.map(([option, text]) => (
        <Radix.RadioItem
          key={String(option)}
          className="menu-item choice"
          value={String(option)}
          onSelect={() => onChange(option)}
        >
          {text}
          <Radix.ItemIndicator>
            <Check aria-hidden />
          </Radix.ItemIndicator>
        </Radix.RadioItem>
      ))}
    </Radix.RadioGroup>
  );
}
