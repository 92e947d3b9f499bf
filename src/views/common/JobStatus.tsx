import { Callout } from '../../ui/Callout';

/** Stands in for a worker's answer until there is one. */
export function JobStatus({ error }: { error?: string }) {
  if (!error)
    return (
      <p className="waiting" role="status">
        Computing…
      </p>
    );
  return (
    <Callout tone="problem">
      This could not be computed. {error} Reload to try again: the address holds your scenario.
    </Callout>
  );
}
