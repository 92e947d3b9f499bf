import {
  cloneElement,
  useState,
  type ButtonHTMLAttributes,
  type ReactElement,
  type ReactNode,
} from 'react';
import type * as Parts from './radixParts';

type Trigger = ReactElement<ButtonHTMLAttributes<HTMLButtonElement>>;

export interface MenuEntry {
  label: string;
  hint?: string;
  /** For one of a set of choices: whether it is the chosen one. */
  checked?: boolean;
  onSelect: () => void;
}

export interface MenuProps {
  trigger: Trigger;
  /** Groups of entries, listed only while the menu is open. */
  groups: () => { label?: string; entries: MenuEntry[] }[];
  className?: string;
}

export interface PopoverProps {
  trigger: Trigger;
  label: string;
  wide?: boolean;
  children: ReactNode;
}

const load = () => import('./radixParts');
const preload = () => void load().catch(() => undefined);

/** A plain button until it is first pressed: the first view does not wait for the popup library. */
function useOnDemand(trigger: Trigger, popup: 'menu' | 'dialog') {
  const [parts, setParts] = useState<typeof Parts | Error>();
  if (parts instanceof Error) throw parts;
  const button = cloneElement(trigger, {
    'aria-haspopup': popup,
    'aria-expanded': false,
    onPointerEnter: preload,
    onFocus: preload,
    onClick: () => void load().then(setParts, setParts),
  });
  return { parts, button };
}

export function Menu(props: MenuProps) {
  const { parts, button } = useOnDemand(props.trigger, 'menu');
  return parts ? <parts.Menu {...props} /> : button;
}

export function Popover(props: PopoverProps) {
  const { parts, button } = useOnDemand(props.trigger, 'dialog');
  return parts ? <parts.Popover {...props} /> : button;
}

export const choices = <T,>(
  options: (readonly [T, string])[],
  chosen: T,
  choose: (value: T) => void,
): MenuEntry[] =>
  options.map(([value, label]) => ({
    label,
    checked: value === chosen,
    onSelect: () => choose(value),
  }));
