import { windows1250 } from '@x/codepages';
import { utf16 } from '@x/utf16';

const orders = `Sklep;Miasto;Towar
Żuk;Łódź;świeży chleb
Źródło;Gdańsk;śledź
Kłos;Poznań;żółty ser
`;

const listing =
  'Name        Größe\r\n----        -----\r\n写真.jpg    48213\r\nnotes 🌵    1024\r\n';

/** Model-written files, for a visitor who has none at hand. They are named as their buttons are. */
export const examples: Record<string, () => File> = {
  'Excel export': () => fileOf('orders.csv', windows1250.encode(orders.replaceAll('\n', '\r\n'))),
  'PowerShell output': () => fileOf('listing.txt', utf16().encode(listing)),
  'Log in two encodings': () =>
    fileOf('build.log', utf16().encode('Größe geprüft\r\n'), 'build done\r\n'),
  'Damaged log': () =>
    fileOf(
      'server.log',
      '09:14 café opened\n09:15 crème br',
      Uint8Array.of(0xfb),
      'lée\n09:16 Köln paid 4 €\n09:17 thanks ',
      Uint8Array.of(0xf0, 0x9f, 0x91),
    ),
};

function fileOf(name: string, ...parts: (string | Uint8Array)[]): File {
  return new File(parts as BlobPart[], name);
}
