import { useLayoutEffect, useState } from 'preact/hooks';

/** Hears of files that are dropped anywhere on the page. Returns whether some are held over it. */
export function useDroppedFiles(onFiles: (files: File[]) => void): boolean {
  const [isOver, setOver] = useState(false);
  useLayoutEffect(() => {
    addEventListener('dragover', (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(true);
    });
    addEventListener('dragleave', ({ relatedTarget }) => relatedTarget || setOver(false));
    addEventListener('drop', (event) => {
      const files = [...(event.dataTransfer?.files ?? [])];
      setOver(false);
      if (files.length === 0) return;
      event.preventDefault();
      onFiles(files);
    });
  }, []);
  return isOver;
}
