import { Fragment } from 'react';
import { closeDialog } from '../../store/session';
import { Modal } from '../../ui/Modal';
import './dialogs.css';

const KEYS = {
  Stepping: [
    ['→ ↓ Space PageDown', 'Next'],
    ['← ↑ PageUp', 'Back'],
    ['Home End', 'The set-up, and the result'],
    ['P', 'Play or pause'],
    ['O', 'Every row operation'],
    ['W', 'Why this works'],
  ],
  Presenting: [
    ['F', 'Start or stop presenting'],
    ['H', 'Hold each result back until the next click'],
    ['E', 'Show the error, to edit it'],
    ['S', 'Show the support'],
    ['Q', 'QR code of the link'],
    ['?', 'This list'],
  ],
  'In a matrix or a figure': [
    ['← ↑ → ↓', 'Move between entries or points'],
    ['Enter Tab', 'Accept what you typed, and move on'],
    ['F2', 'Edit the entry instead of replacing it'],
    ['Delete', 'Make the entry 0'],
    ['Esc', 'Drop what you typed, or leave the matrix'],
    ['Ctrl+Z Ctrl+Shift+Z', 'Undo and redo'],
  ],
};

export default function KeysDialog() {
  return (
    <Modal title="Keys" onClose={closeDialog}>
      {Object.entries(KEYS).map(([heading, keys]) => (
        <section key={heading} className="stack tight">
          <h3 className="eyebrow">{heading}</h3>
          <dl className="keys">
            {keys.map(([names, action]) => (
              <Fragment key={names}>
                <dt>
                  {names.split(' ').map((name) => (
                    <kbd key={name}>{name}</kbd>
                  ))}
                </dt>
                <dd>{action}</dd>
              </Fragment>
            ))}
          </dl>
        </section>
      ))}
    </Modal>
  );
}
