import type { ReactNode } from 'react';
import { Prose } from '../../ui/Prose';

export function StepHead({
  place,
  heading,
  text,
  children,
}: {
  place: string;
  heading: ReactNode;
  text: string;
  children?: ReactNode;
}) {
  return (
    <header className="step-head">
      <div className="row spread">
        <p className="eyebrow" aria-hidden>
          {place}
        </p>
        {children}
      </div>
      <div aria-live="polite" aria-atomic>
        <span className="unseen">{place}.</span>
        <h2>{heading}</h2>
        <p className="step-text">
          <Prose text={text} />
        </p>
      </div>
    </header>
  );
}
