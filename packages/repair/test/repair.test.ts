import { describe, expect, test } from 'vitest';
import { repairText } from '../src/index.ts';
import { garble } from './garble.ts';

const repaired = (text, options?) => repairText(text, options).text;
const utf8As = (readAs) => ({ written: 'utf-8', readAs });

describe('UTF-8 that was misread', () => {
  test.each([
    ['cafÃ© crÃ¨me', 'café crème'],
    ['cafÃƒÂ©', 'café'],
    ['itâ€™s', 'it’s'],
    ['РџСЂРёРІРµС‚', 'Привет'],
    ['Gr├╢├ƒe', 'Größe'],
    ['Gr√∂√üe', 'Größe'],
    ['鐢ㄦ埛鐧诲綍', '用户登录'],
    ['縺薙ｓ縺ｫ縺｡縺ｯ', 'こんにちは'],
    ['ok ðŸ‘\x8d', 'ok 👍'],
    ['20 Â°C, Â£5, 10 Î¼m', '20 °C, £5, 10 μm'],
    ['Â¯\\_(ãƒ„)_/Â¯', '¯\\_(ツ)_/¯'],
    ['ï»¿id,name', '\ufeffid,name'],
  ])('%s', (given, right) => expect(repaired(given)).toBe(right));

  test.each([
    ['naïve cafÃ©', 'naïve café'],
    ['«cafÃ©»', '«café»'],
    ['CAFÉ… cafÃ©', 'CAFÉ… café'],
    ['日本語のcafÃ©です', '日本語のcaféです'],
    ['Łódź;MÃ¼ller;Привет', 'Łódź;Müller;Привет'],
    ['错误：鐢ㄦ埛鐧诲綍失败', '错误：用户登录失败'],
    ['cafÃ© and cafÃƒÂ© and РџСЂРёРІРµС‚', 'café and café and Привет'],
  ])('in a part of %s', (given, right) => expect(repaired(given)).toBe(right));

  const pages = `windows-874 windows-1250 windows-1251 windows-1252 windows-1253 windows-1254
    windows-1255 windows-1256 windows-1257 windows-1258 latin1 iso-8859-2 iso-8859-3 iso-8859-4
    iso-8859-5 iso-8859-6 iso-8859-7 iso-8859-9 iso-8859-10 iso-8859-11 iso-8859-13
    iso-8859-14 iso-8859-15 iso-8859-16 koi8-r koi8-u cp437 cp720 cp737 cp775 cp850 cp852 cp855 cp857
    cp858 cp860 cp861 cp862 cp863 cp864 cp865 cp866 cp869 macintosh maccenteuro macgreek maciceland
    macturkish macukraine gbk shift_jis`.split(/\s+/);
  const texts = [
    'Die Straße führt über die Brücke',
    'Ελλάδα και Κύπρος',
    'привет, как дела',
    'Łódź',
    'déjà été',
    'il y a\u00a0un\u00a0an',
  ];

  test.each(pages)('as %s', (page) => {
    const intact = texts.filter((text) => !garble(text, 'utf-8', page).includes('\ufffd'));
    expect(intact).not.toEqual([]);
    expect(intact.map((text) => repaired(garble(text, 'utf-8', page)))).toEqual(intact);
  });

  test('as iso-8859-8, which has few of the bytes', () => {
    expect(repaired(garble('ありがとうございます', 'utf-8', 'iso-8859-8'))).toBe(
      'ありがとうございます',
    );
  });

  test('however many times over', () => {
    let text = 'déjà vu – Привет';
    for (let times = 1; times <= 7; times++) {
      text = garble(text, 'utf-8', 'windows-1252');
      expect(repaired(text)).toBe('déjà vu – Привет');
    }
  });
});

describe('a code page that was read as windows-1252 or Latin-1', () => {
  test.each([
    ['Ïðèâåò, êàê äåëà', 'Привет, как дела'],
    ['£ódŸ, œwie¿y s¹d', 'Łódź, świeży sąd'],
    ['it\x92s \x93fine\x94', 'it’s “fine”'],
    ['LUTUMU LUM\x92MWADI', 'LUTUMU LUM’MWADI'],
    ['José;Ïðèâåò, êàê äåëà;Łódź', 'José;Привет, как дела;Łódź'],
  ])('%s', (given, right) => expect(repaired(given)).toBe(right));

  test.each([
    ['Příliš žluťoučký kůň úpěl', 'windows-1250'],
    ['Zażółć gęślą jaźń', 'iso-8859-2'],
    ['Dosya bulunamadı, lütfen başka bir şey deneyin', 'windows-1254'],
    ['Ačiū, šiandien gražus oras', 'windows-1257'],
    ['Файл не найден', 'koi8-r'],
    ['Не удалось открыть файл', 'cp866'],
    ['Το αρχείο δεν βρέθηκε', 'windows-1253'],
    ['הקובץ לא נמצא במערכת', 'windows-1255'],
    ['لم يتم العثور على الملف', 'windows-1256'],
    ['ไม่พบไฟล์ที่ต้องการ', 'windows-874'],
    ['Die Größe der Datei ist ungültig', 'cp850'],
    ['ファイルが見つかりません', 'shift_jis'],
    ['ファイルが見つかりません', 'euc-jp'],
    ['找不到指定的文件', 'gbk'],
    ['找不到指定的檔案', 'big5'],
    ['파일을 찾을 수 없습니다', 'euc-kr'],
  ])('%s in %s', (text, page) => {
    expect(repaired(garble(text, page, 'windows-1252'))).toBe(text);
    expect(repaired(garble(text, page, 'latin1'))).toBe(text);
  });

  test('the language settles a short text', () => {
    expect(repaired('Nëra tokios eilutës')).toBe('Nëra tokios eilutës');
    expect(repaired('Nëra tokios eilutës', { language: 'lt' })).toBe('Nėra tokios eilutės');
    expect(repaired('déjà vu, très bien', { language: 'cs' })).toBe('déjà vu, très bien');
  });

  test('the lines around settle a short one, before them and after', () => {
    const text = 'Кто?\r\n\r\nПривет, как дела?\r\nХорошо, спасибо.\r\nДа.\r\nCafé à Paris\r\n';
    const garbled = garble(text.replace('Café à', 'CAFE'), 'windows-1251', 'windows-1252');
    expect(repaired('Äà.')).toBe('Äà.');
    expect(repaired(garbled.replace('CAFE', 'Café à'))).toBe(text);
  });
});

describe('losses on the way', () => {
  test.each([
    ['voilÃ  tout', 'voilà tout'],
    ['voilÃ tout', 'voilà tout'],
    ['de Paris Ã  Lyon', 'de Paris à Lyon'],
    ['Ð Ð¾Ñ\x81Ñ\x81Ð¸Ñ\x8f', 'Россия'],
    ['â€œquotedâ€\x9d', '“quoted”'],
    ['â€œquotedâ€?', '“quotedâ€?'],
    ['â€œquotedâ€\ufffd cafÃ©', '“quotedâ€\ufffd café'],
    ['he said soâ€? and left', 'he said soâ€? and left'],
    ['Ð¿Ð¾Ñ?Ð»Ðµ Ð¾Ð±ÐµÐ´Ð°', 'поÑ?ле обеда'],
    ['鐢ㄦ埛鐧诲綍鎴愬姛浜\ufffd', '用户登录成功浜\ufffd'],
    ['caf? and caf\ufffd', 'caf? and caf\ufffd'],
  ])('%s', (given, right) => expect(repaired(given)).toBe(right));
});

describe('right text stays as it is', () => {
  const samples = {
    words: `l’époque|vapor d’água|yarıçap|Quá trình|NÃO|„Grüß“|CAFÉ…|Ні|её|список|ลบ|停止|谢谢|3楼
      |Å lese er gøy|«\u00a0été\u00a0»|A MINHA IRMÃ…|han sa “PÅ”|Það er þýðing|Qo‘rg‘ontepa
      |URL da captura de ecrã|I dâts serializâts a son malformâts|Ýemen|VÝRAZ ? VÝRAZ : VÝRAZ|Ýaponiýa|bontšhitšwego|the character 猫 means cat`,
    formulas: '2×½|x = 2√π|n ≈∞|¬∑x|¬Q0 ∨ ¬p|±½°|5 µm²',
    decorations: `°º¤ø,¸¸,ø¤º°|•°•°•°•°|·¸¸·´¯·¸¸·|T•Ø•R•Ü•S|«´¨•.¸¸ Maria ¸¸.•¨´»|Ð®agon|├┤|╔╗╚╝|ßßßß`,
    emoticons: '¯\\_(ツ)_/¯|(╯°□°)╯︵ ┻━┻|┬─┬ノ( º _ ºノ)|(ó ì_í)=óò=(ì_í ò)|Ò_Ó|(¬‿¬)|ô¿ô|ﾅｨﾅｨ',
    letters: `[äöüßÄÖÜ]|áéíóú|æøå|ÀÁÂÃÄÅÆÇÈÉÊË|À Á Â Ã Ä Å Æ Ç|[A-Za-zÀ-ÿ]|the letter «Ã»
      |Â LATIN CAPITAL LETTER A WITH CIRCUMFLEX|脿谩芒茫盲氓忙莽猫茅锚毛`,
    'all else': 'a&amp;b “c”\u00a0 e\u0301 ﬁ|\ud800|x\udc00\ud800y|\0|a\u0085b|',
  };
  test.each(Object.entries(samples))('%s', (_, list) => {
    for (const text of list.split(/\s*\|/)) expect(repairText(text)).toEqual({ text, repairs: [] });
  });
});

test.each([
  ['naïve cafÃ© ', 'naïve café '],
  ['Ïðèâåò ', 'Привет '],
  ['鐢ㄦ埛鐧诲綍', '用户登录'],
])('%s over and over in one line', (given, right) => {
  for (const times of [1, 5, 2000]) expect(repaired(given.repeat(times))).toBe(right.repeat(times));
});

describe('the repairs', () => {
  test('give the place in the text as given, and the mistakes in the order made', () => {
    expect(repairText('ok\ncafÃ© or cafÃƒÂ©').repairs).toEqual([
      { index: 6, length: 2, replacement: 'é', steps: [utf8As('windows-1252')] },
      { index: 15, length: 4, replacement: 'é', steps: Array(2).fill(utf8As('windows-1252')) },
    ]);
    const twice = garble(garble('Привет', 'windows-1251', 'windows-1252'), 'utf-8', 'cp437');
    expect(repairText(twice).repairs.map(({ steps }) => steps)).toEqual([
      [{ written: 'windows-1251', readAs: 'windows-1252' }, utf8As('ibm437')],
    ]);
  });

  test('name Latin-1 where only that gives the controls', () => {
    expect(repairText('itâ\x80\x99s').repairs[0].steps).toEqual([utf8As('iso-8859-1')]);
  });
});

test('bad arguments are named', () => {
  expect(() => repairText(new Uint8Array(1))).toThrow(/Expected text as a string/);
  expect(() => repairText('a', { language: 7 })).toThrow(TypeError);
  expect(() => repairText('a', 'pl')).toThrow(/Expected options as an object/);
});
