/** Every syllable, in order. A line has an initial, or none, and then the finals that follow it. */
const SYLLABLES = `
 a ai an ang ao
b a ai an ang ao ei en eng i ian iao ie in ing o u
c a ai an ang ao e en eng
ch a ai an ang ao e en eng i ong ou u uai uan uang ui un uo
c i ong ou u uan ui un uo
d a ai an ang ao e en eng i ia ian iao ie ing iu ong ou u uan ui un uo
 e ei en er
f a an ang ei en eng o ou u
g a ai an ang ao e ei en eng ong ou u ua uai uan uang ui un uo
h a ai an ang ao e ei en eng ong ou u ua uai uan uang ui un uo
j i ia ian iang iao ie in ing iong iu u uan ue un
k a ai an ang ao e en eng ong ou u ua uai uan uang ui un uo
l a ai an ang ao e ei eng i ia ian iang iao ie in ing iu ong ou u v uan ve un uo
m a ai an ang ao e ei en eng i ian iao ie in ing iu o ou u
n a ai an ang ao e ei en eng g i ian iang iao ie in ing iu ong ou u v uan ve uo
 o ou
p a ai an ang ao ei en eng i ian iao ie in ing o ou u
q i ia ian iang iao ie in ing iong iu u uan ue un
r an ang ao e en eng i ong ou u uan ui un uo
s a ai an ang ao e en eng
sh a ai an ang ao e en eng i ou u ua uai uan uang ui un uo
s i ong ou u uan ui un uo
t a ai an ang ao e eng i ian iao ie ing ong ou u uan ui un uo
w a ai an ang ei en eng o u
x i ia ian iang iao ie in ing iong iu u uan ue un
y a an ang ao e i in ing o ong ou u uan ue un
z a ai an ang ao e ei en eng
zh a ai an ang ao e en eng i ong ou u ua uai uan uang ui un uo
z i ong ou u uan ui un uo`;
/** For each syllable, the first character that the browser's pinyin order gives it. */
const STARTS =
  '吖哎安肮凹丷挀扳邦勹卑奔伻屄边标憋汃冫癶卜擦偲参仓撡冊嵾噌叉芆辿伥抄车抻阷吃充抽出揣巛刅吹' +
  '旾逴呲匆凑粗汆崔邨搓咑呆丹当刀嘚扥灯氐嗲敁刁爹丁丟东吺厾偳垖吨多妸诶奀儿发帆匚飞分丰仏紑夫' +
  '旮侅甘冈皋戈给根刯工勾估瓜乖关光归丨呙哈咍佄夯茠诃黒拫亨叿齁乎花怀欢巟灰昏吙讥加戋江艽阶巾' +
  '坕冂丩凥姢噘军咔开刊忼尻匼肎劥空抠刳夸蒯宽匡亏坤扩垃来兰啷捞仂雷塄哩俩奁良撩毟拎伶溜龙瞜噜' +
  '驴娈掠抡啰妈埋嫚牤猫嚒坆椚擝咪宀喵吀民名谬摸哞毪拏腉囡囔孬疒娞恁能嗯妮拈娘鸟捏囜宁妞农羺奴' +
  '女奻疟挪噢讴妑拍眅乓抛呸喷匉丕囨剽氕姘乒钋剖仆七掐千呛悄苆亲靑卭丘区奍炔夋呥穣娆惹人扔日戎' +
  '禸邚堧桵闰捼仨毢三桒掻閪森僧杀筛山伤弰奢申升尸収书刷衰闩双脽吮说厶忪凁苏狻夊孙唆他囼坍汤夲' +
  '忑熥剔天旫帖厅炵偷凸湍推吞乇屲歪弯尢危昷翁挝乌夕呷仙乡灱些心星凶休吁吅疶坃丫恹央幺倻一囙应' +
  '哟佣优込囦曰晕帀災兂匨傮则贼怎囎扎夈枬张佋蜇贞凧之中州朱抓跩专妆隹宒拙孜宗邹租钻厜尊嘬';

/** Characters that are common with a second reading, which the order does not know. */
const SECOND_READINGS: Record<string, string | undefined> = {
  长: 'chang',
  地: 'di',
  调: 'tiao',
  弹: 'tan',
  了: 'liao',
  行: 'hang',
  重: 'chong',
  还: 'huan',
  会: 'kuai',
  差: 'chai',
  传: 'zhuan',
  藏: 'zang',
  模: 'mu',
  校: 'jiao',
  乐: 'yue',
  粘: 'zhan',
  簿: 'bu',
};

let known: { collator: Intl.Collator; syllables: string[]; read: Map<string, string> } | undefined;

function syllableOf(character: string): string {
  const { collator, syllables, read } = (known ??= {
    collator: new Intl.Collator('zh-u-co-pinyin'),
    syllables: SYLLABLES.split('\n').flatMap((line) => {
      const [initial, ...finals] = line.split(' ');
      return finals.map((final) => initial + final);
    }),
    read: new Map(),
  });
  if (!read.has(character)) {
    let [low, high] = [0, STARTS.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (collator.compare(STARTS.charAt(middle), character) <= 0) low = middle;
      else high = middle;
    }
    read.set(character, syllables[low] ?? '');
  }
  return read.get(character) as string;
}

/** "导出订单" as "dao chu ding dan", and once more if a character has a second reading. */
export function pinyinOf(text: string): string[] {
  const spell = (read: (character: string) => string): string =>
    text.replace(/[\u4e00-\u9fff]/g, (character) => ` ${read(character)} `);
  return [
    ...new Set([spell(syllableOf), spell((each) => SECOND_READINGS[each] ?? syllableOf(each))]),
  ];
}
