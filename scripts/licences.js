import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The licences of the libraries among a bundle's files, as a comment that each copy must carry. */
export function licenceComment(files) {
  const folders = new Set(
    files.flatMap(
      (file) => file.match(/^.*node_modules[\\/](?!@mblp)(?:@[^\\/]+[\\/])?[^\\/]+/) ?? [],
    ),
  );
  const notices = [...folders].map((folder) => {
    const read = (file) => readFileSync(join(folder, file), 'utf8');
    const { name, license, author } = JSON.parse(read('package.json'));
    const file = readdirSync(folder).find((own) => /^licen[cs]e/i.test(own));
    const text = file ? read(file).trim() : `By ${author}, under the ${license} licence.`;
    return `${name}\n\n${text.replaceAll('*/', '* /')}`;
  });
  return notices.length > 0 ? `/*!\n${notices.join('\n\n')}\n*/\n` : '';
}
