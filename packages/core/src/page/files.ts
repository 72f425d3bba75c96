/** Offers text as a file. The link is never attached, so the host hears no click. */
export function download(name: string, text: string, type: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  URL.revokeObjectURL(href);
}

/** Asks the user for a file. Nothing if they cancel. */
export function chooseFile(accept: string): Promise<File | undefined> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve(input.files?.[0]);
    input.click();
  });
}

/** Excel reads a CSV file as UTF-8 only if it starts with this. */
const BYTE_ORDER_MARK = '\ufeff';

export function downloadCsv(title: string, text: string): void {
  const name = title.replace(/[^\p{L}\p{N}]+/gu, ' ').trim() || 'export';
  download(`${name}.csv`, BYTE_ORDER_MARK + text, 'text/csv');
}
