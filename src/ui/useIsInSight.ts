import { useEffect, useState, type RefObject } from 'react';

/** Whether any of the element is in the window. A new `key` means a new element. */
export function useIsInSight(ref: RefObject<Element | null>, key: unknown): boolean {
  const [isInSight, setInSight] = useState(true);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) =>
      entries.forEach(({ isIntersecting }) => setInSight(isIntersecting)),
    );
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, [ref, key]);
  return isInSight;
}
