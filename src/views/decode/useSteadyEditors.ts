import { useEffect } from 'react';

const EDITORS = '.error-panel, .support-strip';

/** On a phone the step lies above the editors and changes height. The one in use must not jump. */
export function useSteadyEditors(): void {
  useEffect(() => {
    let editor: Element | null = null;
    let top = 0;
    const measure = () => (top = editor?.getBoundingClientRect().top ?? 0);
    const follow = ({ target }: Event) => {
      if (!(target instanceof Element) || !target.closest('.app')) return;
      editor = target.closest(EDITORS);
      measure();
    };
    const observer = new ResizeObserver(() => {
      if (editor?.isConnected) scrollBy(0, editor.getBoundingClientRect().top - top);
    });
    observer.observe(document.body);
    addEventListener('pointerdown', follow);
    addEventListener('scroll', measure);
    return () => {
      observer.disconnect();
      removeEventListener('pointerdown', follow);
      removeEventListener('scroll', measure);
    };
  }, []);
}
