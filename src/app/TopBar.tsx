import { ChevronDown, CircleHelp, Ellipsis, Presentation } from 'lucide-react';
import { EXAMPLE_GROUPS } from '../scenario/examples';
import { VIEWS, type View } from '../scenario/link/place';
import { currentLink } from '../store/address';
import { goTo, openScenario, useLab, usePlace } from '../store/lab';
import { setPresenting } from '../store/navigation';
import { notify, openDialog, type Dialog } from '../store/session';
import { useSettings } from '../store/settings';
import { Menu, MenuChoice, MenuGroup, MenuItem } from '../ui/Menu';

export const VIEW_NAMES: Record<View, string> = {
  decode: 'Decode',
  supports: 'Supports',
  practice: 'Practice',
  experiment: 'Experiment',
  mceliece: 'McEliece',
};

const opens = (name: Dialog['name']) => () => openDialog({ name });

function openExample({
  title,
  watchFor,
  open,
}: (typeof EXAMPLE_GROUPS)['It decodes'][number]): void {
  const { view } = useLab.getState().place;
  openScenario(open(), {
    view: view === 'mceliece' ? 'decode' : view,
    step: 'setup',
    rows: [],
    weights: [],
  });
  notify([`${title}. ${watchFor}`], { brief: true });
}

export function TopBar() {
  const current = usePlace('view');
  const theme = useSettings((settings) => settings.theme);
  return (
    <header className="top-bar">
      <h1>Sum-Rank Lab</h1>
      <nav className="tabs" aria-label="Views">
        {VIEWS.map((view) => (
          <a
            key={view}
            href="#"
            aria-current={view === current ? 'page' : undefined}
            // The address is made on demand, for opening the view in a new tab.
            onPointerDown={({ currentTarget }) => (currentTarget.href = currentLink({ view }))}
            onClick={(event) => {
              if (event.ctrlKey || event.metaKey || event.shiftKey) return;
              event.preventDefault();
              goTo({ view });
            }}
          >
            {VIEW_NAMES[view]}
          </a>
        ))}
      </nav>
      <div className="row">
        <Menu
          trigger={
            <button type="button">
              Examples <ChevronDown aria-hidden />
            </button>
          }
        >
          <div className="examples">
            {Object.entries(EXAMPLE_GROUPS).map(([label, examples]) => (
              <MenuGroup key={label} label={label}>
                {examples.map((example) => (
                  <MenuItem
                    key={example.title}
                    hint={example.watchFor}
                    onSelect={() => openExample(example)}
                  >
                    {example.title}
                  </MenuItem>
                ))}
              </MenuGroup>
            ))}
          </div>
        </Menu>
        <button type="button" className="roomy" onClick={opens('import')}>
          Open…
        </button>
        <button type="button" className="roomy" onClick={opens('export')}>
          Export…
        </button>
        <button type="button" onClick={opens('share')}>
          Share
        </button>
        <button type="button" className="present-button" onClick={() => setPresenting(true)}>
          <Presentation aria-hidden /> Present
        </button>
        <button
          type="button"
          className="quiet icon"
          aria-label="Primer and glossary"
          title="New to this? Read the primer"
          onClick={opens('primer')}
        >
          <CircleHelp aria-hidden />
        </button>
        <Menu
          trigger={
            <button type="button" className="quiet icon" aria-label="More">
              <Ellipsis aria-hidden />
            </button>
          }
        >
          <MenuItem onSelect={opens('import')}>Open or paste…</MenuItem>
          <MenuItem onSelect={opens('export')}>Export…</MenuItem>
          <MenuItem onSelect={opens('print')}>Print…</MenuItem>
          <MenuItem onSelect={opens('keys')}>Keys</MenuItem>
          <MenuChoice
            label="Theme"
            value={theme}
            onChange={(theme) => useSettings.setState({ theme })}
            options={[
              ['system', 'As the system'],
              ['light', 'Light'],
              ['dark', 'Dark'],
              ['contrast', 'High contrast'],
            ]}
          />
        </Menu>
      </div>
    </header>
  );
}
