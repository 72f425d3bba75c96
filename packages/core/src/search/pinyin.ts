/** Each syllable, after the first character that the browser's pinyin order gives it. */
const SYLLABLES = `
吖a哎ai安an肮ang凹ao丷ba挀bai扳ban邦bang勹bao卑bei奔ben伻beng屄bi边bian标biao憋bie汃bin
冫bing癶bo卜bu擦ca偲cai参can仓cang撡cao冊ce嵾cen噌ceng叉cha芆chai辿chan伥chang抄chao车che
抻chen阷cheng吃chi充chong抽chou出chu揣chuai巛chuan刅chuang吹chui旾chun逴chuo呲ci匆cong
凑cou粗cu汆cuan崔cui邨cun搓cuo咑da呆dai丹dan当dang刀dao嘚de扥den灯deng氐di嗲dia敁dian
刁diao爹die丁ding丟diu东dong吺dou厾du偳duan垖dui吨dun多duo妸e诶ei奀en儿er发fa帆fan匚fang
飞fei分fen丰feng仏fo紑fou夫fu旮ga侅gai甘gan冈gang皋gao戈ge给gei根gen刯geng工gong勾gou估gu
瓜gua乖guai关guan光guang归gui丨gun呙guo哈ha咍hai佄han夯hang茠hao诃he黒hei拫hen亨heng
叿hong齁hou乎hu花hua怀huai欢huan巟huang灰hui昏hun吙huo讥ji加jia戋jian江jiang艽jiao阶jie
巾jin坕jing冂jiong丩jiu凥ju姢juan噘jue军jun咔ka开kai刊kan忼kang尻kao匼ke肎ken劥keng空kong
抠kou刳ku夸kua蒯kuai宽kuan匡kuang亏kui坤kun扩kuo垃la来lai兰lan啷lang捞lao仂le雷lei塄leng
哩li俩lia奁lian良liang撩liao毟lie拎lin伶ling溜liu龙long瞜lou噜lu驴lv娈luan掠lve抡lun啰luo
妈ma埋mai嫚man牤mang猫mao嚒me坆mei椚men擝meng咪mi宀mian喵miao吀mie民min名ming谬miu摸mo
哞mou毪mu拏na腉nai囡nan囔nang孬nao疒ne娞nei恁nen能neng嗯ng妮ni拈nian娘niang鸟niao捏nie
囜nin宁ning妞niu农nong羺nou奴nu女nv奻nuan疟nve挪nuo噢o讴ou妑pa拍pai眅pan乓pang抛pao呸pei
喷pen匉peng丕pi囨pian剽piao氕pie姘pin乒ping钋po剖pou仆pu七qi掐qia千qian呛qiang悄qiao苆qie
亲qin靑qing卭qiong丘qiu区qu奍quan炔que夋qun呥ran穣rang娆rao惹re人ren扔reng日ri戎rong禸rou
邚ru堧ruan桵rui闰run捼ruo仨sa毢sai三san桒sang掻sao閪se森sen僧seng杀sha筛shai山shan伤shang
弰shao奢she申shen升sheng尸shi収shou书shu刷shua衰shuai闩shuan双shuang脽shui吮shun说shuo
厶si忪song凁sou苏su狻suan夊sui孙sun唆suo他ta囼tai坍tan汤tang夲tao忑te熥teng剔ti天tian
旫tiao帖tie厅ting炵tong偷tou凸tu湍tuan推tui吞tun乇tuo屲wa歪wai弯wan尢wang危wei昷wen翁weng
挝wo乌wu夕xi呷xia仙xian乡xiang灱xiao些xie心xin星xing凶xiong休xiu吁xu吅xuan疶xue坃xun丫ya
恹yan央yang幺yao倻ye一yi囙yin应ying哟yo佣yong优you込yu囦yuan曰yue晕yun帀za災zai兂zan匨zang
傮zao则ze贼zei怎zen囎zeng扎zha夈zhai枬zhan张zhang佋zhao蜇zhe贞zhen凧zheng之zhi中zhong
州zhou朱zhu抓zhua跩zhuai专zhuan妆zhuang隹zhui宒zhun拙zhuo孜zi宗zong邹zou租zu钻zuan厜zui
尊zun嘬zuo`;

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

let known: { collator: Intl.Collator; starts: string[]; read: Map<string, string> } | undefined;

function syllableOf(character: string): string {
  const { collator, starts, read } = (known ??= {
    collator: new Intl.Collator('zh-u-co-pinyin'),
    starts: SYLLABLES.match(/[^\sa-z][a-z]+/g) as string[],
    read: new Map(),
  });
  if (!read.has(character)) {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (collator.compare(starts[middle]?.[0] ?? '', character) <= 0) low = middle;
      else high = middle;
    }
    read.set(character, starts[low]?.slice(1) ?? '');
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
