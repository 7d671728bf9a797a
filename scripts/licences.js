import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

/** The licences of the libraries among a bundle's files, as a comment that each copy must carry. */
export function licenceComment(files) {
  const folders = new Set(
    files.flatMap(
      (file) => file.match(/^.*node_modules[\\/](?!@mblp)(?:@[^\\/]+[\\/])?[^\\/]+/) ?? [],
    ),
  );
  const notices = [...folders].map((folder) => {
    const name = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    return `${basename(folder)}\n\n${readFileSync(join(folder, name), 'utf8').trim()}`;
  });
  return notices.length > 0 ? `/*!\n${notices.join('\n\n')}\n*/\n` : '';
}
