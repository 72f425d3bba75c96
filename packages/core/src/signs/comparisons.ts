/** How a search form's list of operators says each of these. */
const COMPARISONS = {
  '=': /^(is )?equal to$|^(ist )?gleich$|^(es )?igual a$|^(est )?égal à$/i,
  '>': /^(is )?(greater|more) than$|^größer als$|^mayor que$|^supérieur à$/i,
  '<': /^(is )?(less|smaller) than$|^kleiner als$|^menor que$|^inférieur à$/i,
  '~': /^(contains|enthält|contiene|contient)$/i,
};

/** The mark for an operator in words, with `~` for "contains". */
export function markOfComparison(text: string): string | undefined {
  return Object.entries(COMPARISONS).find(([, words]) => words.test(text))?.[0];
}
