conjugal = 有配偶・同棲・独身
    .intro = ある集団の出生率と、その集団が国の出生力に寄与する大きさは別のものです。寄与は、その集団に女性が何人いるかにもよります。
    .held = 各状態の出生率は固定しています。

conjugal-preset-england = イングランド・ウェールズ
conjugal-preset-quebec = ケベック州
conjugal-preset-ontario = オンタリオ州

conjugal-exercise-shift = 仮に有配偶女性の{ $shift }が代わりに同棲し、同棲女性の出生率に従うとします。TFRはどうなるでしょうか。
    .a = 下がる
    .b = まったく変わらない
    .c = 上がる
    .why = 結婚の寄与は{ $married_before }から{ $married }に、同棲の寄与は{ $cohabiting_before }から{ $cohabiting }になり、TFRは{ $tfr_before }から{ $tfr }へやや下がることになります。これは計算上の結果で、結婚の効果ではありません。子どもが欲しいから結婚するカップルも多いからです。
conjugal-caveat-pregnant = LaplanteとFostikは、同じ年齢で子どもを産む2人の同棲女性のうち、一方が妊娠中に結婚する場合を考えています。2人の出生力は同じなのに、率は結婚のほうが高くなります。出生が1件加わるのに、リスク期間は数か月しか加わらないからです。したがって、ある状態の率は、女性がその状態に移った場合の率ではありません。しかし、スライダーはそう仮定しています。
conjugal-exercise-quebec = ケベック州では、結婚の寄与は{ $year_before }年に女性1人あたり{ $married_before }人でしたが、{ $year }年にはずっと小さくなりました。TFRはどうなったでしょうか。
    .a = 同じだけ下がった
    .b = 下がったが、下げ幅はそれより小さかった
    .c = 上がった
    .why = { $tfr_before }から{ $tfr }に上がりました。結婚の寄与は{ $married }に下がりましたが、同棲の寄与が{ $cohabiting_before }から{ $cohabiting }になりました。

conjugal-caveat-sums = ある状態の出生率を累積した値は、だれかが実際に持つ子ども数ではありません。再生産期間のすべてを1つの状態で過ごす人はおらず、ごく若くして結婚している少数の人は特殊だからです。

conjugal-tab-contributions = 寄与
conjugal-tab-rates = 出生率
conjugal-tab-states = 状態
conjugal-tab-canada = カナダ
conjugal-population = 対象人口
    .help = ケベック州とオンタリオ州は合計値だけです。状態が2つだけの人口もあります。
conjugal-year = 年次
    .help = 表の年次です。
conjugal-shift = 同棲に移る有配偶女性
    .help = どの年齢でも同じ割合が移り、同棲女性の出生率に従います。
conjugal-lock-ages = 年齢別の数値が必要です。
conjugal-lock-states = この表は同棲女性を区別していません。
conjugal-births = カナダの母親の数え方
    .help = 乳児が複数いる母親を、同居児法でどう数えるかです。
conjugal-births-unique = 1回だけ
conjugal-births-multiple = 乳児ごと

conjugal-married = 有配偶女性の寄与
conjugal-cohabiting = 同棲女性の寄与
conjugal-alone = 独身（非同棲）の寄与
conjugal-others = ほかの女性の寄与
conjugal-partial = 女性1人あたり子ども数（この年齢のみ）
conjugal-quebec = 同棲の寄与（ケベック州）
conjugal-ontario = 同棲の寄与（オンタリオ州）
conjugal-none-apart = 区別なし

place-quebec = ケベック州
place-ontario = オンタリオ州
state-married = 有配偶
    .inline = 有配偶
state-cohabiting = 同棲
    .inline = 同棲
state-alone = 独身
    .inline = 独身
state-unmarried = 無配偶
    .inline = 無配偶

conjugal-bottom = { $state }（最下段）
conjugal-chart-states = 年齢別にみた女性の状態
conjugal-chart-rates = 状態別の出生率
conjugal-axis-rates = その状態の女性千人あたり出生数
conjugal-chart-always = 累積値：だれも到達しない子ども数
conjugal-axis-always = ずっとその状態だった場合の子ども数
conjugal-chart-adds = 年齢別にみた各状態の寄与
conjugal-axis-adds = 全女性千人あたり出生数
conjugal-chart-sums = この年齢範囲の合計
conjugal-all = 全体
conjugal-canada-about = センサスの乳児による、論文の掲載値

conjugal-sentence = { $whom }：TFR（女性1人あたり子ども数）は{ $tfr }でした。
    .would = { $whom }：仮に有配偶女性の{ $shift }が代わりに同棲していたなら、TFRは{ $tfr }になります。
conjugal-sentence-partial = { $whom }：{ $ages }歳の出生は女性1人あたり{ $tfr }人でした。これは全年齢のTFRより小さい値です。
    .would = { $whom }：仮に有配偶女性の{ $shift }が代わりに同棲していたなら、{ $ages }歳の出生は女性1人あたり{ $tfr }人になります。
conjugal-parts = 母親の状態別の内訳：{ $parts }。
conjugal-part = { $state }{ $children }
conjugal-only-view = 論文は年齢別の率を図示していますが、表は載せていないため、合計値しか示せません。
conjugal-compare = { $year }年には、同棲女性の寄与がケベック州のTFRの{ $quebec }、オンタリオ州のTFRの{ $ontario }を占めました。
conjugal-pregnant = 妊娠してから結婚するカップルが多いことが、有配偶出生率を押し上げます。結婚が出生の原因だと示すものではありません。
conjugal-unknown = 状態が不詳の女性と出生は除いています。
conjugal-formula-sum = 各状態の寄与を足すと全体になります
conjugal-formula-part = ある状態の寄与。幅Δaの各年齢階級での、女性の構成割合 (p) と出生率 (f) から求めます

conjugal-table = 状態別・年齢別
conjugal-column-state = 状態と年齢
conjugal-column-rate = その状態の出生率
conjugal-column-contribution = 寄与
conjugal-table-unique = 表2（母親を1回だけ数える）
conjugal-table-multiple = 表2（乳児ごとに数える）
conjugal-column-province = 州と年次
conjugal-source-canada = ケベック州とオンタリオ州：同論文の表2（センサスの20%標本による）
conjugal-misprint = 2006年のケベック州の独身（非同棲）女性について、論文には0.032とあります。論文の合計値からも構成割合からも0.132のはずなので、ここでは0.132を使います。
