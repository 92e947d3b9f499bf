import {
  createContext,
  use,
  useCallback,
  useEffect,
  useMemo,
  useRef,
  useState,
  type ReactNode,
} from 'react';

/** A block, and perhaps one position of the code within it. */
export interface Spot {
  block: number;
  column?: number;
}

const SpotlightContext = createContext<{ spot?: Spot; point: (spot?: Spot) => void }>({
  point: () => undefined,
});

/** Whatever is pointed at in one matrix or figure lights up in all of them. */
export function Spotlight({ children }: { children: ReactNode }) {
  const [spot, setSpot] = useState<Spot>();
  const point = useCallback(
    (next?: Spot) =>
      setSpot((now) => (now?.block === next?.block && now?.column === next?.column ? now : next)),
    [],
  );
  const value = useMemo(() => ({ spot, point }), [spot, point]);
  return <SpotlightContext value={value}>{children}</SpotlightContext>;
}

/** What vanishes from under the pointer gets no event for it, so it takes its light along. */
export function useSpotlight() {
  const { spot, point } = use(SpotlightContext);
  const pointing = useRef(false);
  useEffect(() => () => void (pointing.current && point(undefined)), [point]);
  return {
    spot,
    point(next?: Spot) {
      pointing.current = Boolean(next);
      point(next);
    },
  };
}

const HUES = 6;

/** The class that gives an element its block's colours. */
export const hueOf = (block: number) => `hue-${block % HUES}`;
