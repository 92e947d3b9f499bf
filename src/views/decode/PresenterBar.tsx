import { Keyboard, QrCode, X } from 'lucide-react';
import { useEffect, useLayoutEffect } from 'react';
import { setPresenting } from '../../store/navigation';
import { openDialog, useSession } from '../../store/session';
import { ScenarioFacts } from '../shared/ScenarioBar';
import './presenting.css';

export function PresenterBar() {
  const holding = useSession((session) => session.holding);
  const editorShown = useSession((session) => session.editorShown);
  useLayoutEffect(() => {
    const { classList } = document.documentElement;
    classList.add('projected');
    return () => classList.remove('projected');
  }, []);
  useEffect(() => {
    // In full screen the browser keeps Escape for itself, so it may have been meant for a dialog.
    const leave = () =>
      document.fullscreenElement ||
      useSession.getState().dialog ||
      document.activeElement?.matches('input') ||
      setPresenting(false);
    document.addEventListener('fullscreenchange', leave);
    return () => document.removeEventListener('fullscreenchange', leave);
  }, []);
  return (
    <div className="presenter-bar">
      <ScenarioFacts />
      <div className="row">
        <button
          type="button"
          className="small"
          aria-pressed={holding}
          title="Hold each result back until the next click (H)"
          onClick={() => useSession.setState({ holding: !holding })}
        >
          Hold results
        </button>
        <button
          type="button"
          className="small"
          aria-pressed={editorShown}
          title="Show the error, to edit it (E)"
          onClick={() => useSession.setState({ editorShown: !editorShown })}
        >
          Edit error
        </button>
        <button
          type="button"
          className="small icon"
          aria-label="QR code"
          title="QR code (Q)"
          onClick={() => openDialog({ name: 'qr' })}
        >
          <QrCode aria-hidden />
        </button>
        <button
          type="button"
          className="small icon"
          aria-label="Keys"
          title="Keys (?)"
          onClick={() => openDialog({ name: 'keys' })}
        >
          <Keyboard aria-hidden />
        </button>
        <button
          type="button"
          className="small icon"
          aria-label="Stop presenting"
          title="Stop presenting (Esc)"
          onClick={() => setPresenting(false)}
        >
          <X aria-hidden />
        </button>
      </div>
    </div>
  );
}
