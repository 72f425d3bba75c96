/** A constant that holds a style sheet, by this project's way of naming them. */
const SHEET = /(const (?:STYLES|\w+Styles) = `)([^`]*)(`;)/g;

const minify = (css) =>
  css
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    // A brace may also end a `${…}`, after which a space can count.
    .replace(/([{;:,]) /g, '$1')
    .replace(/ ([{}])/g, '$1')
    .replace(/;} ?/g, '}')
    .trim();

/** The edits that minify the style sheets in a source file, which the bundler sees only as text. */
export function styleEdits(source) {
  return Array.from(source.matchAll(SHEET), ({ index, 1: head, 2: css }) => {
    const start = index + head.length;
    return { start, end: start + css.length, text: minify(css) };
  });
}
