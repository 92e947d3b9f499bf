import { createContext, useMemo, useState, type ReactNode } from 'react';

/** A block, and perhaps one position of the code within it. */
export interface Spot {
  block: number;
  column?: number;
}

export const SpotlightContext = createContext<{ spot?: Spot; point: (spot?: Spot) => void }>({
  point: () => undefined,
});

/** Whatever is pointed at in one matrix or figure lights up in all of them. */
export function Spotlight({ children }: { children: ReactNode }) {
  const [spot, setSpot] = useState<Spot>();
  const value = useMemo(() => {
    const point = (next?: Spot) =>
      setSpot((now) => (now?.block === next?.block && now?.column === next?.column ? now : next));
    return { spot, point };
  }, [spot]);
  return <SpotlightContext value={value}>{children}</SpotlightContext>;
}

const HUES = 6;

/** The class that gives an element its block's colours. */
export const hueOf = (block: number) => `hue-${block % HUES}`;
