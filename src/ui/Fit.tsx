import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { Scroller } from './Scroller';

// Below this, matrices wrap and then scroll, rather than shrink further.
const LEAST = 0.7;
const SIGN_AND_BRACKETS = 70;

function fit(frame: HTMLElement, spacer: HTMLElement, content: HTMLElement): void {
  const style = getComputedStyle(frame);
  const zoom = parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
  const most = Number(style.getPropertyValue('--fit-most') || 1) * zoom;
  const width = frame.clientWidth;
  const height = style.contain.includes('size') ? frame.clientHeight : Infinity;
  if (width === 0) return;

  content.style.width = 'max-content';
  let scale = Math.min(
    most,
    width / (content.offsetWidth + 2),
    height / (content.offsetHeight + 1),
  );
  if (scale < LEAST) {
    const widths = [...content.querySelectorAll<HTMLElement>('[data-width]')].map(({ dataset }) =>
      Number(dataset.width),
    );
    scale = Math.min(
      most,
      zoom,
      Math.max(LEAST, width / (Math.max(...widths) + SIGN_AND_BRACKETS)),
    );
    for (; scale > LEAST; scale = Math.max(LEAST, scale - 0.1)) {
      content.style.width = `${width / scale}px`;
      if (content.offsetHeight * scale <= height) break;
    }
  }
  content.style.width = `${width / scale}px`;
  content.style.scale = String(scale);
  spacer.style.height = `${Math.floor(content.offsetHeight * scale)}px`;
}

/**
 * Scales matrices to the room there is, up to `--fit-most`. The height counts too where the style
 * sheet gives the frame `contain: size`.
 */
export function Fit({ children, className = '' }: { children: ReactNode; className?: string }) {
  const frame = useRef<HTMLDivElement>(null);
  const spacer = useRef<HTMLDivElement>(null);
  const content = useRef<HTMLDivElement>(null);
  const refit = () => {
    if (frame.current && spacer.current && content.current)
      fit(frame.current, spacer.current, content.current);
  };
  useLayoutEffect(refit);
  useLayoutEffect(() => {
    let request = 0;
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(request);
      request = requestAnimationFrame(refit);
    });
    [frame.current, content.current].forEach((element) => element && observer.observe(element));
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={frame} className={`fit ${className}`}>
      <Scroller>
        <div ref={spacer} className="fit-spacer">
          <div ref={content} className="fit-content">
            {children}
          </div>
        </div>
      </Scroller>
    </div>
  );
}
