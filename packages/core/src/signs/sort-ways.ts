/** What a menu's item says when it sorts in each way. Model-translated. */
const WAYS = {
  ascending:
    /ascend|\basc\b|\ba\W*(to)?\W*z\b|(small|low|old)est (to|first)|aufsteigend|(?<!dé)croissant|昇順|升序|по возрастанию|تصاعدي/i,
  descending:
    /descend|\bdesc\b|\bz\W*(to)?\W*a\b|(larg|high|new)est (to|first)|absteigend|décroissant|降順|降序|по убыванию|تنازلي/i,
};

export const namesSortWay = (text: string, desc: boolean): boolean =>
  WAYS[desc ? 'descending' : 'ascending'].test(text);
