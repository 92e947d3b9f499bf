import { registerSW } from 'virtual:pwa-register';
import { writeAddress } from '../store/address';
import { useSession } from '../store/session';

/** Caches the app. An update waits for the user, and the address carries the scenario over it. */
export function workOffline(): void {
  const update = registerSW({
    onNeedRefresh: () =>
      useSession.setState({
        updateReady() {
          writeAddress();
          // On a first visit the library does not reload by itself.
          navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
          void update();
        },
      }),
  });
}
