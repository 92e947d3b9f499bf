import { QrCode } from 'lucide-react';
import { currentLink } from '../../store/address';
import { closeDialog, openDialog } from '../../store/session';
import { Callout } from '../../ui/Callout';
import { CopyBox } from '../../ui/CopyBox';
import { Modal } from '../../ui/Modal';
import { LocalWarning } from './LocalWarning';

const LONG = 8000;

function embedSnippet(): string {
  const frame = document.createElement('iframe');
  const attributes = {
    src: currentLink({ embed: true }),
    title: 'Sum-Rank Lab',
    width: '100%',
    height: '720',
    style: 'border: 0',
  };
  for (const [name, value] of Object.entries(attributes)) frame.setAttribute(name, value);
  return frame.outerHTML;
}

export default function ShareDialog() {
  const link = currentLink();
  return (
    <Modal title="Share" onClose={closeDialog}>
      <CopyBox label="Link to this scenario and this place in it" text={link} eager />
      <LocalWarning link={link} />
      {link.length > LONG && (
        <Callout>
          This link has {link.length.toLocaleString('en')} characters, and some programs cut long
          links. The scenario file from Export is safer.
        </Callout>
      )}
      <div className="row">
        <button type="button" onClick={() => openDialog({ name: 'qr' })}>
          <QrCode aria-hidden /> Show as a QR code
        </button>
      </div>
      <CopyBox label="Embed in a course page" text={embedSnippet()} />
    </Modal>
  );
}
